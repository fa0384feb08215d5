import { showModal } from '@cortexui/primitives/internal';
import type { GuardRequest } from '@cortexui/runtime';
import { guardMessages } from '../guardMessages.js';
import { isolate } from './isolate.js';
import { renderQuestion } from './renderQuestion.js';
import { applyStyles } from './styles.js';

/** What a provider shares with its dialog. */
export interface Asker {
  translations?: object | undefined;
  /** Set while a question is open. The provider calls it before the page hears the key. */
  onKeyDown?: ((event: Event) => void) | undefined;
}

/** A modal dialog closes every open popover that it is not inside. */
function container(): Element {
  const popovers = [...document.querySelectorAll<HTMLElement>('[popover]')];
  return (
    popovers.findLast((each) => each.popover === 'auto' && each.matches(':popover-open')) ?? document.body
  );
}

/** Asks a person about an agent's request, on any page. No script can say yes, and an abort is a no. */
export function askPerson(request: GuardRequest, asker: Asker, signal: AbortSignal): Promise<boolean> {
  // Read first: once the dialog is open, the form lies behind it.
  const form = request.formId === undefined ? null : window.__CORTEX_UI__.getFormSchema(request.formId);
  const { dialog, panel, body, allow, decline } = renderQuestion(request, form?.fields ?? [], {
    ...guardMessages,
    ...asker.translations,
  });

  return new Promise((resolve) => {
    function onEvent(event: Event) {
      if (event.type === 'keydown' && (event as KeyboardEvent).key === 'Escape') {
        event.preventDefault();
        refuse();
      }
      if (event.type !== 'click') return;
      if (event.target === decline) refuse();
      // The second half of a double click would answer the next question, unread.
      if (event.target === allow && event.isTrusted && (event as MouseEvent).detail < 2) answer(true);
    }

    container().append(dialog);
    const removeStyles = applyStyles(dialog);
    const isolation = isolate(dialog, panel, onEvent);
    const close = showModal(dialog);
    // Content that overflows joins the tab order, so that a keyboard can scroll it.
    if (body.scrollHeight > body.clientHeight) body.tabIndex = 0;

    function answer(isAllowed: boolean) {
      signal.removeEventListener('abort', refuse);
      dialog.removeEventListener('close', refuse);
      asker.onKeyDown = undefined;
      // Closed first: the runtime then checks that the action is still within reach.
      close();
      isolation.end();
      dialog.remove();
      removeStyles();
      resolve(isAllowed);
    }
    const refuse = () => answer(false);
    asker.onKeyDown = isolation.intercept;
    signal.addEventListener('abort', refuse);
    dialog.addEventListener('close', refuse);
  });
}
