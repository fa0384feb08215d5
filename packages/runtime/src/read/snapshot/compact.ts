import { isAttributeKey } from '@cortexui/contract/internal';
import { describeAction } from '../actions.js';
import type { Entry } from '../../dom/entry.js';
import type { Page } from '../page.js';
import type { SnapshotAction } from '../../core/types.js';

/** A date or an amount, whose formatted text adds nothing. */
export const SPEAKS_FOR_ITSELF = /^(\d{4}-\d\d-\d\d|-?[\d.]+ [A-Z]{3})$/;

const squash = (text: string) => text.toLowerCase().replace(/[\s_-]/g, '');

/** A label that only spells out the name is not worth its tokens. */
export function unlessObvious(label: string, name: string): string | undefined {
  return label === '' || squash(label) === squash(name) ? undefined : label;
}

export const unlessIdle = <State>(state: State): State | undefined => (state === 'idle' ? undefined : state);

/** The custom attributes of a descriptor. */
export function customOf(descriptor: object): object {
  return Object.fromEntries(Object.entries(descriptor).filter(([key]) => !isAttributeKey(key)));
}

/** `screenRecord` is the id of the screen's own record, which is left out. */
export function compactAction(page: Page, entry: Entry, screenRecord: string | null): SnapshotAction {
  const full = describeAction(page, entry);
  const hasOwnRecord = full.entityId !== undefined && full.entityId !== screenRecord;
  return {
    action: full.action,
    id: full.id === full.action ? undefined : full.id,
    label: unlessObvious(full.label, full.action),
    state: unlessIdle(full.state),
    section: full.section ?? undefined,
    entity: hasOwnRecord ? full.entity : undefined,
    entityId: hasOwnRecord ? full.entityId : undefined,
    description: full.description,
    disabledReason: full.disabledReason,
    confirmationRequired: full.confirmationRequired,
    ...customOf(full),
  };
}
