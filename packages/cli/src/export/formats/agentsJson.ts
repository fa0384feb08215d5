import { note } from '../../cli/terminal.js';
import { groupBy } from '../../format/order.js';
import { ID, type Field, type UiContract } from '../../format/types.js';
import { choicesOf, describeParameter, occurrencesOn, titleOf, uniquely, valueType } from '../operations.js';

const toParameter = (field: Field) => ({
  name: field.name,
  type: valueType(field),
  required: field.required ?? false,
  description: describeParameter(field),
  enum: choicesOf(field),
  default: field.declared?.default,
});

/** `agents.json`: only the forms that a browser would send to a real endpoint. */
export function toAgentsJson({ screens }: UiContract, title: string): object {
  const forms = groupBy(
    screens.flatMap(occurrencesOn).filter(({ http }) => http),
    ({ name, http }) => [name, http?.path, http?.method].join('\0'),
  );
  if (forms.size === 0) note('No form has an HTTP action on its own origin, so agents.json lists no action.');

  const claim = uniquely((count) => `-${count}`);
  const actions = [...forms.values()].map((copies) => {
    const [{ name, description, entity, http, fields }] = copies;
    const inPath = {
      name: 'id',
      type: 'string',
      required: true,
      in: 'path',
      description: `The id of the ${entity ?? 'record'}`,
    };
    return {
      id: claim(name),
      name: titleOf(name),
      description,
      method: http?.method,
      endpoint: http?.path,
      parameters: [...(http?.path.includes(ID) ? [inPath] : []), ...fields.map(toParameter)],
      // A caller of the endpoint never meets the page's guard, so it is told.
      confirmation_required: copies.some(({ safety }) => safety?.confirmationRequired) || undefined,
      approval_required: copies.some(({ safety }) => safety?.approvalRequired) || undefined,
    };
  });
  return { name: title, actions };
}
