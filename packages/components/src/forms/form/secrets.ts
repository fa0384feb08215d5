import { holdsSecret } from '@cortexui/contract/internal';
import { customValuesOf, redact } from '@cortexui/primitives/internal';
import { controlsOf } from './controls.js';

/** Whether an element holds a secret, by its kind or because it was marked. */
export function isSecret(element: Element): boolean {
  return (
    holdsSecret(element) ||
    Boolean(
      element.closest('[data-ai-sensitive]:not([data-ai-sensitive=false]),[data-ai-field-type=password]'),
    )
  );
}

/** Returns a function that redacts the form's current secrets from a message. */
export function redactorOf(form: HTMLFormElement): (text: string) => string {
  const controls = controlsOf(form).filter(
    (control) => !control.matches('[type=checkbox],[type=radio]:not(:checked)'),
  );
  const secrets = controls.filter(isSecret).flatMap((control) => {
    // A code that is split over several boxes comes back from a server in one piece.
    const field = control.parentElement?.closest('.cx-field,[data-ai-role=field],fieldset,[role=group]');
    const boxes = controls.filter((box) => field?.contains(box) && box.type !== 'hidden');
    const whole = boxes.length > 1 ? boxes : controls.filter(isSecret);
    return [
      control.value,
      ...['', ' ', '-'].map((gap) =>
        whole
          .map(({ value }) => value)
          .filter(Boolean)
          .join(gap),
      ),
    ];
  });
  const custom = customValuesOf(form).filter(({ element }) => isSecret(element));
  return (text) => redact(text, [...secrets, ...custom.map(({ value }) => value)]);
}
