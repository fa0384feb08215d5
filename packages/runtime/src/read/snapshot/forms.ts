import { clip } from '../../core/bounds.js';
import { defined } from '../../core/defined.js';
import type { Field, Snapshot, SnapshotField } from '../../core/types.js';
import type { Control } from '../../widgets/control.js';
import { describeField } from '../fields.js';
import { describeForm, formAction, uniqueNames, type FormNode } from '../forms.js';
import { describeWithRow } from '../lists.js';
import { customOf, unlessIdle, unlessObvious } from './compact.js';
import type { Request } from './request.js';

const MOST_OPTIONS = 20;
/** Of a list too long to show whole, a model needs only a sample. */
const SAMPLE_OPTIONS = 5;

/** Options are shown unredacted, so they are searched that way too. */
const optionsFound = ({ options = [] }: Field, { query, has }: Request) =>
  query ? options.filter(({ value, label }) => has(label) || has(value)) : [];

function shownOptions(field: Field, request: Request) {
  const { name, value, options } = field;
  if (!options) return undefined;
  let shown = options;
  if (options.length > MOST_OPTIONS) {
    const { isForModel, budget } = request;
    const found = optionsFound(field, request).slice(0, MOST_OPTIONS);
    const held = new Set<unknown>(isForModel ? [value].flat() : []);
    const sample = found[0] ? found : options.slice(0, isForModel ? SAMPLE_OPTIONS : MOST_OPTIONS);
    shown = [
      ...new Set([...sample, ...options.filter((option) => held.has(option.value)).slice(0, MOST_OPTIONS)]),
    ];
    if (shown.length < options.length)
      budget.omitted.push(
        `${options.length - shown.length} more options of ${clip(name, 60)}: fill takes any value or label${isForModel ? ', and query finds them' : ''}.`,
      );
  }
  return shown.map((option) => ({ ...option, label: clip(option.label) }));
}

function compactField(field: Field, isUnique: boolean, request: Request): SnapshotField {
  const {
    id,
    name,
    type,
    label,
    state,
    required,
    value,
    entity: _entity,
    entityId: _id,
    row,
    ...rest
  } = field;
  return {
    name,
    id: isUnique ? undefined : id,
    type,
    label: unlessObvious(label, name),
    required: required || undefined,
    value: value === '' || value === null ? undefined : value,
    state: unlessIdle(state),
    ...rest,
    options: shownOptions(field, request),
    // Once a list has rows, their fields show what a row takes.
    newRow: value ? undefined : row?.map((part) => defined(compactField(part, true, request))),
  };
}

function fieldsOf(nodes: Control[], request: Request) {
  const isUnique = uniqueNames(nodes);
  return request.budget.list('fields', nodes, (node) =>
    compactField(describeWithRow(node, request.page), isUnique(node), request),
  );
}

/** The forms and the loose fields of a snapshot. Those in `always` are shown whatever the query or the section. */
export function describeForms(
  request: Request,
  { forms, loose }: { forms: FormNode[]; loose: Control[] },
  always: Set<Control>,
  screenRecord: string | null,
): Pick<Snapshot, 'forms' | 'fields'> {
  const { page, budget, query, matches, isInSection, isWanted } = request;
  function isFound(node: Control) {
    const field = describeField(node, page);
    const { name, label, entityId, description, error, value } = field;
    const texts = [name, label, entityId, description, error, String(value ?? '')];
    return texts.some(matches) || optionsFound(field, request).length > 0;
  }
  const isShown = (node: Control) =>
    always.has(node) || (isInSection(node.entry) && (!query || isFound(node)));

  const wanted = forms.filter(
    (form) =>
      form.isReachable &&
      (isWanted(form.entry, () => [form.id, formAction(form)]) || form.fields.some(isShown)),
  );
  // The parameters of an AXAG action are loose fields too. A model is shown them once.
  const inForms = new Set(request.isForModel ? wanted.flatMap((form) => form.fields) : []);
  return {
    forms: budget.list('forms', wanted, (form) => {
      const { fields: _fields, submitAction: _button, ...full } = describeForm(page, { ...form, fields: [] });
      const { id, action, state, description, confirmationRequired, entityId } = full;
      return {
        id,
        action: action ?? undefined,
        state: unlessIdle(state),
        entityId: entityId === screenRecord ? undefined : entityId,
        description,
        confirmationRequired,
        ...customOf(full),
        fields: fieldsOf(form.fields, request) ?? [],
      };
    }),
    fields: fieldsOf(
      loose.filter((field) => !inForms.has(field) && isShown(field)),
      request,
    ),
  };
}
