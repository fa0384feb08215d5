import { styleText } from 'node:util';
import { attributes, type Risk } from '@cortexui/contract';
import type * as Prompts from '@clack/prompts';
import { printable } from '../cli/terminal.js';
import { WHICH_RECORD } from '../infer/inferElement.js';
import type { Proposal } from '../infer/types.js';
import { faultOfRecordId, typesOf } from './checkProposal.js';
import type { FilePlan, Item, Plan } from './plan.js';
import { diffOf, placeOf } from './report/diffOf.js';
import { explain } from './report/formats.js';

type Clack = typeof Prompts;

const CHOICES = [
  { value: 'accept', label: 'Accept' },
  { value: 'reject', label: 'Reject', hint: 'never propose it again' },
  { value: 'edit', label: 'Edit' },
  { value: 'skip', label: 'Skip', hint: 'ask again next time' },
  { value: 'all', label: 'Accept all', hint: 'this and the rest, except those with a question' },
  { value: 'stop', label: 'Stop', hint: 'write what is accepted so far' },
] as const;

/** Asks for one of a proposal's texts. False if the person backed out. */
async function askText(clack: Clack, { proposal, site }: Item, key: 'name' | 'entity' | 'recordId') {
  const isAction = proposal.kind === 'button' || proposal.kind === 'form';
  const example = site.language === 'jsx' ? 'an expression such as order.id' : 'such as 42';
  const answer = await clack.text({
    message: {
      name: 'Name',
      entity: 'Entity (may be empty)',
      recordId: `Record id (${example}; may be empty)`,
    }[key],
    initialValue: printable(proposal[key] ?? ''),
    validate: (text = '') =>
      key === 'recordId'
        ? faultOfRecordId(text.trim(), site.language)
        : key === 'name' && isAction && !text.trim()
          ? 'An action needs a name'
          : undefined,
  });
  if (typeof answer !== 'string') return false;
  proposal[key] = answer.trim() || undefined;
  if (proposal.recordId) proposal.entity ??= 'item';
  return true;
}

async function edit(clack: Clack, item: Item) {
  const { proposal } = item;
  const askWord = async (message: string, words: readonly string[], initialValue: string | undefined) => {
    const answer = await clack.select({
      message,
      initialValue,
      options: words.map((value) => ({ value })),
      maxItems: 8,
    });
    return typeof answer === 'string' ? answer : undefined;
  };
  for (const key of ['name', 'entity', 'recordId'] as const) {
    const applies = proposal.kind !== { name: 'row', entity: '', recordId: 'table' }[key];
    if (applies && !(await askText(clack, item, key))) return;
  }
  const types = typesOf(proposal.kind);
  const type = types.length > 0 ? await askWord('Type', types, proposal.type) : undefined;
  if (type) proposal.type = type as Proposal['type'];
  const risk =
    type && proposal.kind !== 'field' ? await askWord('Risk', attributes.risk, proposal.risk) : undefined;
  if (risk) proposal.risk = risk as Risk;
}

function show(clack: Clack, item: Item, file: FilePlan, plan: Plan, count: string) {
  const { proposal } = item;
  const diff = diffOf(item, file, plan.dialect).map((line) =>
    styleText(line.startsWith('+') ? 'green' : line.startsWith('-') ? 'red' : 'dim', printable(line)),
  );
  const title = `${count}  ${placeOf(file, proposal)}  ${proposal.kind}, ${proposal.confidence} confidence`;
  clack.log.step([styleText('bold', printable(title)), printable(explain(proposal)), '', ...diff].join('\n'));
}

/** Shows each proposal and sets its `accept` as the person says. Returns those that were rejected for good. */
export async function review(clack: Clack, plan: Plan): Promise<[path: string, proposal: Proposal][]> {
  const queue = plan.files.flatMap((file) => file.items.map((item) => ({ file, item })));
  const rejected: [string, Proposal][] = [];
  for (const { item } of queue) item.proposal.accept = false;

  for (const [index, { file, item }] of queue.entries()) {
    const { proposal } = item;
    const lacksId = () => proposal.question === WHICH_RECORD && !proposal.recordId;
    let choice: string | symbol;
    do {
      show(clack, item, file, plan, `${index + 1}/${queue.length}`);
      const initialValue = proposal.question && proposal.question !== WHICH_RECORD ? 'skip' : 'accept';
      choice = await clack.select<string>({ message: 'Write this?', options: [...CHOICES], initialValue });
      if (choice === 'edit') await edit(clack, item);
      if (choice === 'accept' && lacksId() && !(await askText(clack, item, 'recordId'))) choice = 'edit';
    } while (choice === 'edit');

    proposal.accept = choice === 'accept';
    if (choice === 'reject') rejected.push([file.path, proposal]);
    if (choice === 'all') {
      for (const later of queue.slice(index)) later.item.proposal.accept = !later.item.proposal.question;
      proposal.accept = !lacksId();
    }
    if (typeof choice !== 'string' || choice === 'all' || choice === 'stop') break;
  }
  clack.outro(`Accepted ${queue.filter(({ item }) => item.proposal.accept).length} of ${queue.length}.`);
  return rejected;
}
