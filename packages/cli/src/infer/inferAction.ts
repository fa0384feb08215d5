import { recordOfAction, type Operation } from './entityOfAction.js';
import { gatherEvidence, type Evidence } from './evidence.js';
import { guardOf } from './guardOf.js';
import { leadOf } from './leadOf.js';
import { nameOfAction, nameOfChoice, nameOfOpener, nameWithoutVerb, type Subject } from './nameOfAction.js';
import { topicOf } from './nouns.js';
import { topicsOf, type FileContext } from './surroundings.js';
import type { Guess } from './types.js';
import { changes, isHighRisk, type Clue } from './verbs.js';
import { labelWords, toName } from './words.js';

type Verdict = Pick<Guess, 'name' | 'type' | 'risk' | 'confidence' | 'reason' | 'isHighRisk'>;

/** The strict guard of a guess. `isKnownHigh` means that some clue calls for it, so that no model may lower it. */
const inDoubt = (words: string[], isKnownHigh: boolean, call = 'it'): Verdict => ({
  name: toName(words),
  type: 'mutate',
  risk: 'high',
  confidence: 'low',
  reason: `Nothing says what ${call} does, so it gets the strict guard.`,
  isHighRisk: isKnownHigh,
});

/** What can be said of a control whose label and handler have no known verb. */
function inferWithoutVerb(evidence: Evidence, subject: Subject): Verdict {
  const { opens, reach, isChoice, isStyledDangerous, firstCall } = evidence;
  if ((isChoice || reach === 'edits' || reach === 'shows') && !isStyledDangerous) {
    const name = toName(nameOfChoice(evidence, subject));
    const reason = isChoice ? 'It is one choice of a group.' : 'It only changes values in the page.';
    return { name, type: 'mutate', risk: 'low', confidence: 'medium', reason };
  }
  if (opens && !isStyledDangerous) {
    const spoken = evidence.shown.slice(0, 4);
    const name = toName(spoken.length > 0 ? ['open', ...spoken] : nameOfOpener(undefined, evidence, subject));
    return {
      name,
      type: 'navigate',
      risk: 'none',
      confidence: 'medium',
      reason: 'It opens a menu or a dialog.',
    };
  }
  return inDoubt(nameWithoutVerb(evidence, firstCall?.name, subject), isStyledDangerous);
}

function inferFrom(lead: Clue, evidence: Evidence, subject: Subject): Verdict {
  const { label, handlers, marks, unknownCall, reach, submits } = evidence;
  const { type, risk, reasons } = guardOf(lead, evidence);
  const said = nameOfAction(lead, evidence, subject);
  const isOpener =
    type === 'navigate' && changes(lead) && !/^(edit|new|continue|proceed)$/.test(said[0] ?? '');
  const words = isOpener ? ['open', ...said.filter((word) => word !== 'toggle')] : said;

  // A handler that closes a dialog may do its real work in a function that nothing here explains.
  if (!reach && unknownCall !== undefined && lead !== label && (!changes({ type }) || lead.verb === 'set')) {
    const name = changes(lead) ? words : nameWithoutVerb(evidence, unknownCall, subject);
    return inDoubt(name, isHighRisk({ risk }), unknownCall);
  }
  if (lead.isVague && submits && said.length === 1) return inDoubt(words, isHighRisk({ risk }), unknownCall);

  const second = [...handlers, ...marks].find(
    (clue) => clue !== lead && clue.type === lead.type && !clue.isVague,
  );
  const sources = new Set([lead.source, ...(second ? [second.source] : []), ...reasons]);
  const reason = `${[...sources].join(', and ').replace(/^i/, 'I')}.`;
  const confidence = second && !lead.isVague ? 'high' : 'medium';
  return { name: toName(words), type, risk, confidence, reason, isHighRisk: isHighRisk({ risk }) };
}

/** Proposes what a button or a form does, from its label, its handler and the page around it. */
export function inferAction(operation: Operation, context: FileContext): Guess {
  const { element, form } = operation;
  const evidence = gatherEvidence(element, form, context);
  const lead = leadOf(evidence);
  const { entity, recordId } = lead ? recordOfAction(lead, evidence, operation, context) : operation.record;
  const around = topicsOf(form ?? element, context).map(({ words }) => words);
  const subject = { entity, topic: (around[0] ?? []).slice(0, 3), isInList: element.loop !== undefined };
  // Two buttons with one label may differ only in what they pass: `checkout('monthly')`.
  const passed = labelWords(
    evidence.firstCall?.texts.find((text) => /^(?!null|true|false)[a-z]\w*$/i.test(text)) ?? '',
  );
  const qualifiers = [
    passed,
    ...evidence.handlers.map(({ nouns }) => topicOf(nouns)),
    evidence.shown,
    ...around,
  ];
  const verdict = lead ? inferFrom(lead, evidence, subject) : inferWithoutVerb(evidence, subject);
  return { kind: 'button', entity, recordId, qualifiers, ...verdict };
}
