import { ActionError } from '@cortexui/components';

export function find<Item extends { id: number }>(items: Item[], kind: string, id: number): Item {
  const item = items.find((each) => each.id === id);
  if (!item) throw new ActionError('not-found', { message: `There is no ${kind} ${id}.` });
  return item;
}
