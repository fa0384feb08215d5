import { DocsContainer, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import { useEffect, useState, type PropsWithChildren, type ReactElement } from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { themes } from 'storybook/theming';

interface GlobalsUpdate {
  globals: { theme?: string };
}

/** A docs page that follows the theme switch, as the stories on it do. */
export function ThemedDocs(props: PropsWithChildren<DocsContainerProps>): ReactElement {
  const { channel } = props.context;
  const [update, setUpdate] = useState((channel.last(GLOBALS_UPDATED) as [GlobalsUpdate] | undefined)?.[0]);
  const theme = update?.globals.theme === 'dark' ? 'dark' : 'light';

  useEffect(() => {
    channel.on(GLOBALS_UPDATED, setUpdate);
    return () => channel.off(GLOBALS_UPDATED, setUpdate);
  }, [channel]);
  useEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);

  return <DocsContainer {...props} theme={themes[theme]} />;
}
