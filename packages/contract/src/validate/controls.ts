import { buttonsOfWrapper, isAxagWrapper } from '../axag/wrappers.js';
import { findUp } from '../dom/tree.js';
import { readContract } from '../read/readContract.js';

const BUTTONS =
  'button,input[type=button],input[type=submit],input[type=reset],input[type=image],[role=button],[role=menuitem],[role=tab]';
const INPUTS =
  'input:not([type=hidden]),select,textarea,[role=switch],[role=checkbox],[role=combobox],[role=textbox]';

/** AXAG's way to say that an element has no annotation on purpose. */
const isSkipped = (element: Element) => /^\s*(true\s*)?$/i.test(element.getAttribute('axag-skip') ?? 'false');

/** Whether people operate the element, so that agents should be able to as well. Plain links do not count. */
export function isControl(element: Element): boolean {
  return (
    element.matches(`${BUTTONS},${INPUTS}`) &&
    !findUp(
      element,
      (above) =>
        above.getAttribute('aria-hidden') === 'true' || isSkipped(above) || readContract(above).hidden,
    )
  );
}

/** Whether agents can reach a control: by its own contract, its field's, or as a named part of a form. */
export function hasContract(control: Element): boolean {
  const { role, action, fieldName, fieldType } = readContract(control);
  if (role ?? action ?? fieldName ?? fieldType) return true;
  const { name, type } = control as HTMLInputElement;
  const partOfForm = type === 'submit' || (Boolean(name) && !control.matches(BUTTONS));
  return Boolean(
    findUp(control, (above) => {
      const outer = readContract(above);
      const isForm =
        outer.role === 'form' ||
        (above.localName === 'form' && (outer.action ?? above.matches('[toolname],[tool-name]')));
      return (
        outer.role === 'field' ||
        (partOfForm && isForm) ||
        (isAxagWrapper(above) && control.matches(BUTTONS) && buttonsOfWrapper(above).includes(control))
      );
    }),
  );
}
