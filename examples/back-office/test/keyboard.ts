import { screen } from '@testing-library/dom';
import { expect } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { loaded, PATIENT } from './openApp.js';

/** Presses Tab or Shift+Tab until a control has focus. The role and name only say when to stop. */
export async function tabTo(role, name) {
  const target = await screen.findByRole(role, { name }, PATIENT);
  for (let presses = 0; document.activeElement !== target; presses++) {
    expect(presses, `Tab reaches the ${role} "${name}"`).toBeLessThan(100);
    const isBehind =
      document.activeElement.compareDocumentPosition(target) & Node.DOCUMENT_POSITION_PRECEDING;
    await userEvent.keyboard(isBehind ? '{Shift>}{Tab}{/Shift}' : '{Tab}');
  }
}

/** Goes to a control, presses keys there, and waits for whatever they start. */
export async function press(role, name, keys = '{Enter}') {
  await tabTo(role, name);
  await userEvent.keyboard(keys);
  await loaded();
}

/** Types over what a field holds. */
export const type = (role, name, keys) => press(role, name, `{ControlOrMeta>}a{/ControlOrMeta}${keys}`);

export const see = (text) =>
  expect.element(page.getByText(text, { exact: true }).first(), PATIENT).toBeVisible();

/** Answers the guard's dialog as a person would. */
export const answer = (choice) => press('button', choice);
