import '@cortexui/components/styles.css';
import { render, screen, within } from '@testing-library/react';
import { expect, it, onTestFinished, vi } from 'vitest';
import { page } from 'vitest/browser';
import { AppWithConsole } from './console/AppWithConsole.js';
import { tasks } from './console/tasks.js';

const log = () => screen.getByRole('log');
const statuses = () => [...log().querySelectorAll('.cx-badge')].map(({ textContent }) => textContent);
const click = (name) => page.getByRole('button', { name }).click();
const idle = () =>
  expect.poll(() => document.querySelector('.console-tasks [aria-disabled=true]')).toBeNull();

it('runs each task through the real tools, asks a person, counts tokens, and calls any tool', async () => {
  render(<AppWithConsole paceMs={0} />);
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  onTestFinished(() => void vi.unstubAllGlobals());

  const ended = {};
  for (const { title } of tasks) {
    await click(title);
    if (title === 'Refund an order') await click('Allow');
    await idle();
    ended[title] = statuses();
  }
  expect(ended).toEqual({
    'Refund an order': ['triggered', 'triggered', 'success'],
    'Place an order': ['triggered', 'triggered', 'success', 'read', 'success'],
    'Send an invoice': ['error', 'success'],
    'Edit a customer': ['read', 'triggered', 'success'],
  });
  await within(log()).findAllByText(/[1-9]\d* tokens/);

  // Declining leaves the app's dialog open, and the console must still work above it.
  await click('Refund an order');
  await click('Decline');
  await idle();
  await page.getByRole('tab', { name: 'Any tool' }).click();
  await page.getByLabelText('Tool', { exact: true }).selectOptions('cancel_refund');
  await page.getByRole('button', { name: 'Call', exact: true }).click();
  await expect.poll(() => statuses().slice(-2)).toEqual(['refused', 'triggered']);
});
