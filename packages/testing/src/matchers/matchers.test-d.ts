import { expect, expectTypeOf, test } from 'vitest';
import { getAiContract } from '../getAiContract.js';
import { findByEntity } from '../queries/byEntity.js';
import '../vitest.js';

test('the matchers are typed', () => {
  expect(document.body).toHaveAiContract({ state: 'idle', entityId: 0, 'data-ai-step': 2 });
  expect(document.body).not.toHaveValidAiContract({ customRoles: ['chart'] });
  // @ts-expect-error not a state
  expect(document.body).toHaveAiContract({ state: 'busy' });
  // @ts-expect-error not an attribute
  expect(document.body).toHaveAiContract({ acton: 'save' });
});

test('so are the readers', () => {
  expectTypeOf(getAiContract(document.body)['data-ai-step']).toEqualTypeOf<string | undefined>();
  expectTypeOf(findByEntity(document.body, 'user', 0)).toEqualTypeOf<Promise<HTMLElement>>();
});
