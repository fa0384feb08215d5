import type { Contract, State } from '@cortexui/contract';
import { buttonsOfWrapper, isAxagWrapper, joinContracts } from '@cortexui/contract/internal';
import type { FormSchema } from '../core/types.js';
import { describe } from './describe.js';
import { entryAt, guardOf, isAction, specialIn, stateOf, type Entry } from '../dom/entry.js';
import { nativeOf, mainOf, type Control } from '../widgets/control.js';
import { declaredName, fieldName, isFieldReachable } from './fields.js';
import { describeWithRow } from './lists.js';
import { formIdOf, idOf } from '../dom/ids.js';
import { controlsIn, isReachable, type Page } from './page.js';
import { parameterFinder } from './parameters.js';

/** A form, or an AXAG action that names its parameters and so acts as one. */
export interface FormNode {
  id: string;
  entry: Entry;
  /** Its submit buttons, usable or not. */
  buttons: Entry[];
  /** The button that `submit` presses. */
  submitter: Entry | undefined;
  /** The fields that a person can get at. */
  fields: Control[];
  /** The names of its controls that are hidden from agents. */
  hiddenNames: string[];
  /** Whether a person can get at any part of it. */
  isReachable: boolean;
  /** The guard of its other actions. If it has no submit button, one of those may submit it. */
  heldGuard: Contract;
}

export function isSubmitButton(entry: Entry): boolean {
  if (entry.tag !== 'button' && entry.tag !== 'input') return false;
  const { type } = nativeOf(entry);
  return type === 'submit' || type === 'image';
}

/** The form that an element belongs to, which its `form` attribute may put elsewhere in the page. */
function formOf(entry: Entry): Entry | undefined {
  const owner = entry.names.includes('form') && nativeOf(entry).form;
  return owner ? entryAt(owner).form : entry.form;
}

/** The form that activating an element submits. */
export function formSubmittedBy(entry: Entry): Entry | undefined {
  const form = formOf(entry);
  if (!form) return undefined;
  const { action } = form.contract;
  if (action && action === entry.contract.action) return form;
  return isSubmitButton(entry) && (nativeOf(entry).form || entry.names.includes('type')) ? form : undefined;
}

/** A form and its submit button share the stricter of their guards. */
export function formGuard(form: Entry, button: Entry | undefined): Contract {
  return button ? joinContracts(guardOf(button), guardOf(form)) : guardOf(form);
}

/** The forms that carry a contract, and the fields outside them. */
export function collectForms(page: Page): { forms: FormNode[]; loose: Control[] } {
  const entries = specialIn(page.entries);
  const nodes = new Map<Element | undefined, FormNode>();
  const create = (entry: Entry, id = ''): FormNode => ({
    id,
    entry,
    buttons: [],
    submitter: undefined,
    fields: [],
    hiddenNames: [],
    isReachable: isReachable(page, entry),
    heldGuard: {},
  });
  for (const entry of entries)
    if (entry.form === entry && !entry.hidden) nodes.set(entry.element, create(entry));
  for (const entry of entries) {
    const node = nodes.get(formOf(entry)?.element);
    if (!node || entry === node.entry) continue;
    if (entry.hidden) node.hiddenNames.push(entry.contract.fieldName ?? nativeOf(entry).name);
    if (formSubmittedBy(entry)) node.buttons.push(entry);
    else if (isAction(entry)) {
      node.heldGuard.confirmationRequired ||= entry.guarded;
      node.heldGuard.approvalRequired ||= entry.needsApproval;
    }
  }

  for (const [element, node] of nodes) {
    const { contract } = node.entry;
    const { buttons } = node;
    // The button for the form's own operation, or else its default one: never that of another operation.
    const own = buttons.filter(
      (button) => contract.action && (button.contract.action ?? contract.action) === contract.action,
    );
    const usable = (own.length > 0 ? own : buttons).filter((button) => isReachable(page, button));
    node.submitter = (own.length > 0 && usable.find(isAction)) || usable[0];
    const named = buttons.find((button) => isAction(button) && !button.hidden);
    node.id = formIdOf(node.entry, (node.submitter ?? named)?.contract.action);
    if (contract.role !== 'form' && !contract.id && !contract.action && !named) nodes.delete(element);
  }

  const loose: Control[] = [];
  const fields: Control[] = [];
  for (const field of controlsIn(page)) {
    const form = formOf(mainOf(field));
    const node = nodes.get(form?.element);
    // Only a field that is in the contract may go by its label.
    const mayGoByLabel = node || field.contract.role === 'field' || page.settings.discover;
    const name = mayGoByLabel ? fieldName(field) : declaredName(field);
    if (!name || (field.entry.discovered && isAction(field.entry)) || !isFieldReachable(page, field))
      continue;
    fields.push(field);
    if (node) {
      node.fields.push(field);
      node.isReachable = true;
    } else if (!form || field.contract.role === 'field' || field.contract.fieldName) loose.push(field);
  }

  const forms = [...nodes.values()];
  const finders = new Map<Control[], ReturnType<typeof parameterFinder>>();
  for (const entry of entries) {
    if (entry.hidden || !entry.names.includes('axag-intent')) continue;
    const owner = nodes.get((entry.form === entry ? entry : formSubmittedBy(entry))?.element);
    const candidates = owner?.fields ?? (entry.form ? fields : loose);
    const find = finders.get(candidates) ?? parameterFinder(candidates);
    finders.set(candidates, find);
    const parameters = find(entry);
    if (owner || parameters.length === 0) continue;
    const buttons = isAxagWrapper(entry.element) ? buttonsOfWrapper(entry.element).map(entryAt) : [];
    const submitter = buttons.find((button) => isReachable(page, button)) ?? entry;
    forms.push({
      ...create(entry, idOf(entry)),
      buttons: [entry, ...buttons],
      submitter,
      fields: parameters,
    });
  }
  return { forms, loose };
}

export function formAction({ entry, submitter }: FormNode): string | undefined {
  return entry.contract.action ?? submitter?.contract.action;
}

export function guardOfForm(form: FormNode, button = form.submitter): Contract {
  const guard = formGuard(form.entry, button);
  return form.buttons.length > 0 ? guard : joinContracts(guard, form.heldGuard);
}

export function formState({ entry, submitter }: FormNode): State {
  const own = stateOf(entry);
  const button = submitter && stateOf(submitter);
  return button === 'loading' || (own === 'idle' && (button === 'success' || button === 'error'))
    ? button
    : own;
}

/** Forms by id, or failing that by the name of their operation. */
export function matchForms(forms: FormNode[], id: string): FormNode[] {
  const byId = forms.filter((form) => form.id === id.trim());
  return byId.length > 0 ? byId : forms.filter((form) => formAction(form) === id.trim());
}

/** Returns a function that says whether a field's name is unique among `fields`. */
export function uniqueNames(fields: Control[]): (field: Control) => boolean {
  const isUnique = new Map<string | undefined, boolean>();
  for (const name of fields.map(fieldName)) isUnique.set(name, !isUnique.has(name));
  return (field) => Boolean(isUnique.get(fieldName(field)));
}

export function describeForm(page: Page, form: FormNode): FormSchema {
  const { submitter } = form;
  const base: FormSchema = {
    id: form.id,
    action: formAction(form) ?? null,
    state: formState(form),
    submitAction: submitter && isAction(submitter) ? idOf(submitter) : null,
    fields: form.fields.map((field) => describeWithRow(field, page)),
  };
  return describe(base, form.entry, page, guardOfForm(form));
}

export function formSchema(page: Page, id: string): FormSchema | null {
  const [form, twin] = matchForms(
    collectForms(page).forms.filter((each) => each.isReachable),
    String(id),
  );
  return form && !twin ? describeForm(page, form) : null;
}
