import { withoutRecordId, withRecordIds } from '@cortexui/contract/internal';
import { attribute, type Entry } from './entry.js';
import { nameOf } from './text.js';

/** The id of an action or a navigation item. Without one, it is what our components would have given it. */
export function idOf(entry: Entry): string {
  const { id, action } = entry.contract;
  return id ?? (action ? withRecordIds(action, entry.recordIds) : (attribute(entry, 'id') ?? nameOf(entry)));
}

/** The name that an action shares with its twins on other records. */
export function operationOf(entry: Entry): string {
  return withoutRecordId(entry.contract.action ?? idOf(entry), entry.entityId);
}

/** The id of a form. Without one, it is named like an action. */
export function formIdOf(form: Entry, action: string | undefined): string {
  return containerId(form) ?? withRecordIds(form.contract.action ?? action ?? 'form', form.recordIds);
}

/** The id of a form, a table or a modal, if it has any. */
export function containerId(entry: Entry): string | undefined {
  return entry.contract.id ?? attribute(entry, 'id') ?? attribute(entry, 'name');
}
