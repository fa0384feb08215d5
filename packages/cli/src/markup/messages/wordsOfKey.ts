/** The app's English text for a translation's key, if it is known. */
export type Messages = (key: string) => string | undefined;

/** The parts of a translation's key that say where its text is shown, and not what it says. */
const PLACE_IN_KEY =
  /^(label|text|buttons?|btn|cta|actions?|link|tooltip|placeholder|aria-?label|trigger\w*)$/i;

/** Whether a label is a key such as `users.action.new` or `save_btn`, which its component translates. A host name is not one. */
export const isKey = (text: string): boolean =>
  /^[a-z][a-z\d-]*([.:_][a-z\d-]+)+$/i.test(text) && !/\.(com|org|net|io|dev|js|json|csv|\d+)$/.test(text);

/** A message without its placeholders, its tags and its other plural forms. */
export function plainMessage(message: string): string {
  const bare = message.replace(/[%$]?\{[^{}]*\}|<\/?\w+ ?\/?>|\s\|+\s.*/gs, ' ');
  return bare === message ? message.trim() : plainMessage(bare);
}

/** What a key shows: its message, or else the words in it. `users.actions.delete` and `users_button_delete` give "delete". */
export function wordsOfKey(key: string, messages?: Messages): string {
  // A key may be the English text itself, after its namespace: `common:Save all`, `common|Save`.
  if (/\s|^\w+\|/.test(key)) return plainMessage(key.replace(/^[a-z]\w*[|:](?=\S)/, ''));
  const message = plainMessage(messages?.(key) ?? '');
  if (message) return message;
  const parts = key.split(/[.:]/);
  // In `form.title.label`, "title" is the field. In `copyButton.title`, it is the tooltip.
  if (parts.length > 1 && parts.at(-1) === 'title' && !/^(form|fields?)$/.test(parts.at(-2) ?? ''))
    parts.pop();
  return (parts.findLast((part) => !PLACE_IN_KEY.test(part)) ?? '')
    .replace(/(?<=.)[_-]?(button|btn|label|tooltip|placeholder)$/i, '')
    .replace(/.*[_-](button|btn|menu|link)[_-]/i, '');
}
