import { clsx } from 'clsx/lite';
import type { ComponentProps, ReactElement } from 'react';

/** The props of `MenuSeparator`. */
export type MenuSeparatorProps = ComponentProps<'hr'>;

/** A line between groups of items in a `Menu`. */
export function MenuSeparator(props: MenuSeparatorProps): ReactElement {
  return <hr {...props} className={clsx('cx-menu-separator', props.className)} />;
}
