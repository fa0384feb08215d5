import { validateAIContract } from '@cortexui/testing';
import axe from 'axe-core';
import { afterEach, expect, it, onTestFinished } from 'vitest';
import { page } from 'vitest/browser';
import { stopTransitions } from '../../../test/stopTransitions.js';
import { openApp } from './openApp.js';

const root = document.documentElement;

afterEach(async () => {
  root.removeAttribute('data-theme');
  root.removeAttribute('dir');
  await page.viewport(1024, 768);
});

const toItems = [{ submit: 'customer-step', values: { customer: 'Alder Bakery' } }];
const toPayment = [...toItems, { submit: 'items-step', values: { espresso: 4 } }];
const declinedCard = { cardNumber: '4000000000000002', expiry: '04/29' };

/** A name, an address, the steps that lead on from there, and a text that shows they did. */
const SCREENS = [
  ['the customer list', '/', [{ trigger: 'customers-select-all' }], '15 selected'],
  ['an empty list', '/customers?search=zzz', [], 'No matches for'],
  ['a row menu', '/customers?search=Amber+Inn', [{ trigger: 'open-customer-menu' }], 'Put on hold'],
  ['a rejected profile', '/customers/42', [{ submit: 'profile', values: { name: ' ' } }], 'Enter a name.'],
  ["a customer's orders", '/customers/42?tab=orders', [], '1–4 of 4'],
  ['the order list', '/orders?page=999', [], '2,986–3,000 of 3,000'],
  ['a failed invoice', '/orders/7998', [{ trigger: 'send-invoice' }], 'nothing was sent'],
  ['the refund dialog', '/orders/8000', [{ trigger: 'start-refund' }], 'Refund order 8000'],
  ['the customer step', '/orders/new', [], 'Step 1 of 3'],
  ['the items step', '/orders/new', toItems, 'Step 2 of 3'],
  [
    'the payment step',
    '/orders/new',
    [...toPayment, { submit: 'payment-step', values: declinedCard }],
    'declined',
  ],
  ['the messages', '/messages', [{ trigger: { action: 'finish-message', entityId: 370 } }], 'Mark as done'],
  ['the help', '/help', [], 'Late delivery'],
  ['a missing record', '/orders/1', [], 'There is no order 1.'],
  ['an unknown address', '/nowhere', [], 'Page not found'],
];

async function violations() {
  const fades = document.getAnimations().filter(({ timeline }) => timeline === document.timeline);
  await Promise.allSettled(fades.map(({ finished }) => finished));
  const { violations: found } = await axe.run(document.body, {
    resultTypes: ['violations'],
    elementRef: true,
  });
  return found.flatMap(({ id, nodes }) =>
    nodes
      // An open menu lies at the end of the body, so that nothing clips it, and so outside every landmark.
      .filter(({ element }) => id !== 'region' || !element.closest('[role=menu]'))
      .map(({ html }) => `${id}: ${html}`),
  );
}

it.each(SCREENS)('%s has a clean contract, passes axe and fits a phone', async (_, address, steps, text) => {
  const { agent } = await openApp(address);
  await agent.run(steps);
  await expect.poll(() => document.body.innerText, { timeout: 10_000 }).toContain(text);

  const { errors, warnings } = validateAIContract(document.body);
  expect([...errors, ...warnings].map(({ message }) => message)).toEqual([]);
  expect(await violations(), 'light').toEqual([]);

  onTestFinished(stopTransitions());
  root.dataset.theme = 'dark';
  root.dir = 'rtl';
  await page.viewport(375, 700);
  expect(await violations(), 'dark, narrow and right-to-left').toEqual([]);
  expect(root.scrollWidth).toBe(root.clientWidth);
});
