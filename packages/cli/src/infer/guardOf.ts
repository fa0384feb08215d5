import type { ActionType, Risk } from '@cortexui/contract';
import { rankOf } from '../format/guard.js';
import type { Evidence } from './evidence.js';
import { changes, isHighRisk, isJoining, isSession, type Clue } from './verbs.js';

export interface Guard {
  type: ActionType;
  risk: Risk;
  /** Why it differs from what the leading clue alone would give. */
  reasons: string[];
}

/** Verbs that only read, even if their handlers call `create…` or `save…` to build a file or a request. */
const ONLY_READS = /^(copy|download|export|print|reload|refresh|search|find|view|show|open)$/;
const RETRIES = /^(retry|try)$/;
const RUNS = /^(run|execute|start|trigger)$/;
const READING_FORM = /^(search|filter|find|apply|go|show|view|load|download|export)$/;
/** Verbs of a handler's side calls, such as a form reset. They do not raise the risk. */
const TIDYING = /^(reset|clear|set|change|toggle|move|start|stop)$/;

/** `onEdit` opens an editor, and `editUser.mutate` saves. */
const opensEditor = ({ verb, isWrite }: Clue) => verb === 'edit' && !isWrite;

/** The guard of a control that is seen to change nothing beyond the page, whatever it is called. */
function guardInPage(lead: Clue, { reach, asksFirst, label }: Evidence): Guard | undefined {
  const looks = !changes(lead) && { type: lead.type, risk: 'none' as const, reasons: [] };
  if (asksFirst) return looks || { type: 'navigate', risk: 'none', reasons: ['it only opens something'] };
  if (reach === 'edits' && lead.verb !== 'edit') {
    const type = lead.type === 'create' ? 'create' : 'mutate';
    return looks || { type, risk: 'low', reasons: ['it only changes values in the page'] };
  }
  // A "Delete" that only closes its dialog may be the answer that other code waits for.
  const isAnswer =
    label &&
    changes(label) &&
    !label.isVague &&
    !/^(reset|clear|cancel|discard|set|toggle|change|edit)$/.test(label.verb);
  if (reach !== 'shows' || isAnswer) return undefined;
  return looks || { type: 'read', risk: 'none', reasons: ['it only changes what is shown'] };
}

function startFrom(
  lead: Clue,
  { opens, resets, submits, handlers, unknownCall, isInFilter }: Evidence,
): Guard {
  const { type, risk, verb, nouns } = lead;
  if (opens && changes(lead) && !isHighRisk(lead))
    return { type: 'navigate', risk: 'none', reasons: ['it only opens something'] };
  const effects = handlers.filter(({ isLocal }) => !isLocal);
  const savesNothing =
    !unknownCall && effects.every((clue) => !changes(clue) || TIDYING.test(clue.verb) || opensEditor(clue));
  if (verb === 'edit' && !submits && savesNothing) return { type: 'navigate', risk: 'none', reasons: [] };
  // "Copy" that writes to a server makes a new record.
  if (verb === 'copy' && effects.some((clue) => clue.isWrite && clue.verb === verb))
    return { type: 'create', risk: 'low', reasons: ['it saves the copy'] };
  // Most retries load something again. A handler that changes something raises the guard.
  if (
    RETRIES.test(verb) &&
    nouns.every((noun) => /^(again|load\w*)$/.test(noun)) &&
    !submits &&
    effects.every(
      (clue) => !changes(clue) || clue.isSetter || RETRIES.test(clue.verb) || clue.verb === 'reset',
    )
  )
    return { type: 'read', risk: 'none', reasons: [] };
  if (submits && !changes(lead) && !READING_FORM.test(verb))
    return { type: 'mutate', risk: 'low', reasons: [] };
  if (/^(reset|clear)$/.test(verb) && nouns.length === 0 && !unknownCall) {
    if (isInFilter || (effects.length > 0 && !effects.some(changes)))
      return { type: 'read', risk: 'none', reasons: ['it only changes what is shown'] };
    if (resets) return { type: 'mutate', risk: 'low', reasons: ['it only empties its form'] };
  }
  return { type, risk, reasons: [] };
}

/** The type and the risk of an operation. Whatever its label says, the strictest clue sets them. */
export function guardOf(lead: Clue, evidence: Evidence): Guard {
  const { label, handlers, marks, topics, submits } = evidence;
  const local = guardInPage(lead, evidence);
  if (local) return local;
  const guard = startFrom(lead, evidence);
  const agrees = submits || label?.isVague === true || lead.isVague;
  // "Close" that posts something does more than close.
  const isRequest = ({ verb, isLocal }: Clue) => verb === 'submit' && !isLocal && !changes(guard) && !submits;
  const others = [
    ...handlers.filter(
      (clue) =>
        isHighRisk(clue) ||
        !(
          (clue.isVague && !isRequest(clue)) ||
          (!changes(guard) && (clue.isLocal || opensEditor(clue) || ONLY_READS.test(lead.verb)))
        ),
    ),
    ...marks.filter((clue) => isHighRisk(clue) && (clue.type === 'delete' || !label)),
    // A bare "Run" does whatever its page is for.
    ...((agrees && lead.type !== 'read') || (RUNS.test(lead.verb) && lead.nouns.length === 0)
      ? topics.filter(isHighRisk)
      : []),
  ];
  for (const clue of others) {
    const isTidying =
      TIDYING.test(clue.verb) &&
      (clue.nouns.length === 0 || !isHighRisk(clue) || !changes(lead) || !changes(guard) || isSession(lead));
    // The handler of "Add" may call `setItems(items.filter(…))`. That is not a deletion.
    const isListWork = lead === label && changes(lead) && clue.isSetter;
    if (isTidying || isListWork || rankOf(clue.risk) <= rankOf(guard.risk)) continue;
    if (lead.isVague && clue.type === 'delete') guard.type = 'delete';
    else if (!changes(guard)) guard.type = clue.type === 'delete' ? 'mutate' : clue.type;
    guard.risk = clue.risk;
    guard.reasons.push(clue.source);
  }

  const warning =
    (evidence.isStyledDangerous &&
      !isSession(lead) &&
      (changes(lead) || submits) &&
      'it is styled as dangerous') ||
    (evidence.setsPassword && !isSession(lead) && !isJoining(lead) && 'its form sets a new password') ||
    (agrees && evidence.isWarnedOf && 'its dialog warns of it') ||
    ((evidence.confirms ||
      (lead.isVague &&
        !submits &&
        !RETRIES.test(lead.verb) &&
        !(lead.verb === 'submit' && lead.nouns.length > 0))) &&
      'nothing says what that agrees to');
  if (!warning || isHighRisk(guard)) return guard;
  return { type: changes(guard) ? guard.type : 'mutate', risk: 'high', reasons: [...guard.reasons, warning] };
}
