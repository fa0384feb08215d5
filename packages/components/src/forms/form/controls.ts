/** An element that holds a value for its form. */
export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const BUTTON_TYPES = ['submit', 'reset', 'button', 'image'];

/** A form's controls, in document order. */
export function controlsOf(form: HTMLFormElement): Control[] {
  // Read from the prototype, because a control named "elements" hides the form's own.
  const elements: Iterable<Control> = Reflect.get(HTMLFormElement.prototype, 'elements', form) as never;
  return [...elements].filter(
    (element) => !element.matches('fieldset,output,object') && !BUTTON_TYPES.includes(element.type),
  );
}

/** The key of a control's error. An unnamed control needs one too. */
export function nameOf(control: Control): string {
  return control.name || control.id || labelOf(control);
}

/** The label of a control's field. */
export function labelOf(control: Control): string {
  const { ownerDocument } = control;
  const field = control.closest('[data-ai-role=field]') ?? control;
  const label =
    control.closest('.cx-field')?.querySelector('.cx-field-label') ??
    ownerDocument.getElementById(field.getAttribute('aria-labelledby') ?? '');
  const text =
    label?.textContent ??
    field.getAttribute('data-ai-label') ??
    field.getAttribute('aria-label') ??
    control.labels?.[0]?.textContent;
  return text?.trim() ?? '';
}

/** A form's native validation errors, by field name. */
export function constraintErrors(form: HTMLFormElement): Record<string, string> {
  const controls = controlsOf(form).filter((control) => control.willValidate);
  const checked = new Set(controls.filter((control) => control.matches(':checked')).map(nameOf));
  return Object.fromEntries(
    controls.flatMap((control) => {
      // HTML has no way to require one checkbox of several, so such a box brings its own message.
      const missing = checked.has(nameOf(control)) ? undefined : control.dataset.missingMessage;
      const message = control.validity.valid ? missing : control.validationMessage;
      return message === undefined ? [] : [[nameOf(control), message] as const];
    }),
  );
}

/** A number's digits, without its sign, point and exponent, or the zeros at either end. */
const digitsOf = (text: string) => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

/** The number fields that hold more digits than a JavaScript number keeps, each with `message`. */
export function inexactNumbers(form: HTMLFormElement, message: string): Record<string, string> {
  const inexact = controlsOf(form).filter(
    (control) =>
      control.matches('[type=number]:enabled') &&
      digitsOf(control.value) !== digitsOf(String(Number(control.value))),
  );
  return Object.fromEntries(inexact.map((control) => [nameOf(control), message]));
}

const BUTTON = 'button,[role=button],input[type=submit],input[type=image]';

/** Whether a `click` or a `keypress` is one by which a person may submit a form: on a button, or of Enter. */
export const isPress = (event: Event): boolean =>
  event.type === 'click'
    ? Boolean((event.target as Element).closest?.(BUTTON))
    : (event as KeyboardEvent).key === 'Enter';
