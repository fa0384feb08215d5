import { isSecretKind } from '@cortexui/contract/internal';
import { controlsOf } from './controls.js';

/** Gives a function that cuts the secrets which a form holds now out of a message. */
export function redactorOf(form: HTMLFormElement): (text: string) => string {
  const secrets = controlsOf(form)
    .filter(
      (control) =>
        isSecretKind(control.type, control.getAttribute('autocomplete')) ||
        control.closest('[data-ai-sensitive]:not([data-ai-sensitive=false])'),
    )
    .filter((control) => !control.matches('[type=checkbox],[type=radio]:not(:checked)'))
    // A card number comes back from a server without its spaces.
    .flatMap(({ value }) => [value, value.replace(/[\s-]/g, '')])
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);
  if (secrets.length === 0) return (text) => text;

  // A secret of a letter or two is cut only where it is quoted, or no message would be readable.
  const needles = secrets.flatMap((secret) => (secret.length > 2 ? secret : [`"${secret}"`, `'${secret}'`]));
  return (text) =>
    needles.reduce((cut, needle) => cut.replaceAll(needle, '\0'), text).replaceAll('\0', '[redacted]');
}
