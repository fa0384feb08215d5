import { isShown } from '@cortexui/primitives/internal';
import { nameOf, type Control } from './controls.js';

const CONTROL = 'input,select,textarea';

function errorOf(element: Element) {
  const field = element.closest('[data-ai-role=field]') ?? element;
  const result = field.getAttribute('data-ai-result');
  if (result?.startsWith('error:')) return result.slice('error:'.length);
  const root = element.getRootNode() as Document;
  const ids = element.getAttribute('aria-errormessage') ?? element.getAttribute('aria-describedby') ?? '';
  return ids
    .split(' ')
    .map((id) => root.getElementById?.(id)?.textContent ?? '')
    .join(' ')
    .trim();
}

/** The fields that the page marks as wrong, ours or not, each with its message or else `fallback`. */
export function markedErrors(form: HTMLFormElement, fallback: string): Record<string, string> {
  const errors = new Map<string, string>();
  for (const element of form.querySelectorAll(
    '[aria-invalid=true],[data-ai-role=field][data-ai-state=error]',
  )) {
    if (element.matches(':disabled') || element.closest('dialog:not([open])')) continue;
    const control = (element.matches(CONTROL) ? element : element.querySelector(CONTROL)) as Control | null;
    const name =
      element.closest('[data-ai-field-name]')?.getAttribute('data-ai-field-name') ??
      (control ? nameOf(control) : (element.getAttribute('aria-label') ?? element.id));
    if (!errors.get(name)) errors.set(name, errorOf(element));
  }
  return Object.fromEntries([...errors].map(([name, message]) => [name, message || fallback]));
}

function alertsOf(page: Document) {
  const alerts = page.querySelectorAll(
    '[role=alert]:not(.cx-error-summary),[data-ai-role=status][data-ai-state=error]',
  );
  return new Map([...alerts].filter(isShown).map((alert) => [alert, alert.textContent.trim()]));
}

/** The alerts that appeared during a submission. */
export interface Alerts {
  /** The text of a status in the form that has declared an error since the submission began. */
  error: string | undefined;
  /** Whether an alert has appeared anywhere, or one is still showing in the form. */
  isInDoubt: boolean;
}

/** Notes the page's alerts as a submission begins. Call the result when it has ended. */
export function watchAlerts(form: HTMLFormElement): () => Alerts {
  const before = alertsOf(form.ownerDocument);
  return () => {
    const shown = [...alertsOf(form.ownerDocument)].filter(([, text]) => text);
    const fresh = shown.filter(([alert, text]) => before.get(alert) !== text);
    return {
      error: fresh.find(([alert]) => form.contains(alert) && alert.matches('[data-ai-state=error]'))?.[1],
      isInDoubt: fresh.length > 0 || shown.some(([alert]) => form.contains(alert)),
    };
  };
}
