'use client';
import { useActionAttributes, type ActionProps, type Attributes } from '@cortexui/primitives/internal';
import { useScopedId } from '../scope/useScopedId.js';

/**
 * The contract of a link, a tab, a step or a page number. `name` is its default id, unless it names an action.
 * It is never natively disabled: a link cannot be, and a button would drop the focus that it holds.
 */
export function useNavItem<Target extends Element>(
  name: string | undefined,
  isCurrent: boolean | undefined,
  props: ActionProps<Target>,
): Attributes {
  const id = useScopedId(name);
  const { disabled, ...attributes } = useActionAttributes({
    ...props,
    'data-ai-role': props['data-ai-role'] ?? 'nav-item',
    actionType: props.actionType ?? 'navigate',
    state: props.state ?? (isCurrent ? 'selected' : undefined),
  });
  attributes['data-ai-id'] ??= id;
  if (disabled) attributes['aria-disabled'] = true;
  if (attributes['data-ai-state'] !== 'disabled') attributes['data-ai-disabled-reason'] = undefined;
  attributes.title ??= attributes['data-ai-disabled-reason'];
  return attributes;
}
