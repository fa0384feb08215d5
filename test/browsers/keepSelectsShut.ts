import { beforeAll } from 'vitest';

// WebKit opens a select's list even for a simulated press. That list is a window of its own, and takes the keyboard.
function focusOnly(event: MouseEvent): void {
  if (event.isTrusted || !(event.target instanceof HTMLSelectElement)) return;
  event.preventDefault();
  event.target.focus();
}

beforeAll(() => {
  window.addEventListener('mousedown', focusOnly);
  return () => window.removeEventListener('mousedown', focusOnly);
});
