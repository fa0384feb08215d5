import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toAxag, toAxagEntity, toAxagIntent } from './toAxag.js';

test.each([
  [{ action: 'delete-user', entity: 'user' }, 'user.delete'],
  [{ action: 'delete-user-42', entity: 'user', entityId: '42' }, 'user.delete'],
  [{ action: 'reset-user-password', entity: 'user' }, 'user.reset_password'],
  [{ action: 'save-profile', entity: 'user' }, 'user.save_profile'],
  [{ action: 'remove-line-item', entity: 'lineItem' }, 'line_item.remove'],
  [{ action: 'enable-2fa', entity: 'user' }, 'user.enable_two_fa'],
  [{ action: 'créer', entity: 'Café' }, 'cafe.creer'],
  [{ action: 'order', entity: 'order' }, 'order.order'],
  [{ action: 'product.search' }, 'product.search'],
  [{ action: 'next-page' }, 'page.next_page'],
  [{ action: '!!' }, 'page.run'],
])('%j has the intent %s', (operation, intent) => {
  expect(toAxagIntent(operation)).toBe(intent);
});

test('the ids of outer records stay out of an intent', () => {
  expect(toAxagIntent({ action: 'remove-7-3', entity: 'item', entityId: '3' }, ['7', '3'])).toBe(
    'item.remove',
  );
});

test('names in another script stay apart', () => {
  expect(toAxagIntent({ action: '保存' })).not.toBe(toAxagIntent({ action: '削除' }));
});

test('any names give an intent and an entity that AXAG accepts', () => {
  const text = fc.string({ unit: 'grapheme' });
  fc.assert(
    fc.property(text, text, (action, entity) => {
      expect(toAxagIntent({ action, entity })).toMatch(/^[a-z_]+\.[a-z_]+$/);
      expect(toAxagEntity({ action, entity })).toMatch(/^[a-z_]+$/);
    }),
  );
});

test('a guard that is only implied, or cannot be read, is spelled out', () => {
  for (const guard of [{ risk: 'high' }, { actionType: 'delete' }, { malformed: ['risk'] }]) {
    expect(toAxag({ action: 'x', ...guard })['axag-confirmation-required']).toBe('true');
  }
  expect(toAxag({ action: 'x', risk: 'low' })).not.toHaveProperty('axag-confirmation-required');
});

test('a container gives only what AXAG inherits, and a hidden action nothing', () => {
  expect(toAxag({ role: 'section', entity: 'user', scope: 'tenant' })).toEqual({ 'axag-scope': 'tenant' });
  expect(toAxag({ action: 'x', hidden: true })).toEqual({});
});
