import { ActionButton, AgentMeta, CortexProvider, JsonLd } from '@cortexui/components';
import { useAction } from '@cortexui/primitives';
import { assertType, test } from 'vitest';

test('JsonLd takes schema.org and nothing else', () => {
  assertType(<JsonLd data={{ '@context': 'https://schema.org', '@type': 'Product', name: 'Desk' }} />);
  // @ts-expect-error There is no such type.
  assertType(<JsonLd data={{ '@context': 'https://schema.org', '@type': 'Prodcut' }} />);
});

test('policies and dialects are closed lists', () => {
  // @ts-expect-error There is no such policy.
  assertType(<AgentMeta contentPolicy="anything" />);
  // @ts-expect-error There is no such dialect.
  assertType(<CortexProvider dialects={['aria']} />);
});

test('axag-* props type-check on components and in hooks', function useProps() {
  assertType(<ActionButton action="find" axag-intent="product.search" axag-required-parameters={['q']} />);
  useAction({ action: 'find', 'axag-idempotent': true });
});
