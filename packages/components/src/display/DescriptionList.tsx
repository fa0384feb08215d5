'use client';
import { Box, type ContractProps } from '@cortexui/primitives';
import {
  ScopeContext,
  toAttributes,
  useScopedElement,
  type NativeProps,
} from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useContext, type ReactElement, type ReactNode } from 'react';
import { useMessages } from '../messages/useMessages.js';
import { displayMessages } from './displayMessages.js';

/** One line of a `DescriptionList`. */
export interface DescriptionItem extends Pick<ContractProps, 'sensitive' | 'aiHidden'> {
  /** What the value is. */
  label: string;
  /** Text, a number or a boolean, which agents read as it is. Or an element with a value of its own, such as `Price`. */
  value: ReactNode;
  /** What people see in place of a plain `value`. */
  content?: ReactNode;
}

interface DescriptionListOwnProps extends ContractProps {
  /** The labels and their values, in order. */
  items: readonly DescriptionItem[];
  /**
   * `rows` puts each value beside its label. `columns` puts it below, with the items side by side.
   * @default 'rows'
   */
  layout?: 'rows' | 'columns' | undefined;
}

/** The props of `DescriptionList`. */
export type DescriptionListProps = Omit<NativeProps<'dl', DescriptionListOwnProps>, 'children'>;

function Detail({ label, value, content, sensitive }: DescriptionItem) {
  const words = useMessages(displayMessages);
  const { inherited } = useContext(ScopeContext);
  const attributes = toAttributes({ sensitive });
  if (typeof value === 'object' && value !== null) attributes.children = content ?? value;
  else {
    const machine = String(value ?? '');
    const text = typeof value === 'boolean' ? words.descriptionBoolean(value) : machine || '—';
    attributes['data-ai-label'] = label;
    // An empty value still tells agents that there is a secret here.
    attributes['data-ai-value'] = sensitive || inherited['data-ai-sensitive'] ? '' : machine;
    attributes.children = content ?? <bdi>{text}</bdi>;
  }
  return useScopedElement('dd', attributes);
}

/** The details of a record, as labels and values that people and agents both read. */
export function DescriptionList({ items, layout = 'rows', ...props }: DescriptionListProps): ReactElement {
  const attributes = toAttributes(props);
  attributes.className = clsx('cx-details', `cx-details-${layout}`, props.className);
  attributes.children = items.map((item, index) => (
    <Box key={index} aiHidden={item.aiHidden}>
      <dt>{item.label}</dt>
      <Detail {...item} />
    </Box>
  ));
  return useScopedElement('dl', attributes);
}
