import { expectTypeOf, test } from 'vitest';
import { ActionButton, type ActionButtonProps } from './ActionButton.js';

test('it needs a name, in either form', () => {
  <ActionButton action="save" label="Save" />;
  <ActionButton data-ai-action="save" data-ai-state="loading" data-ai-workflow="draft" />;
  // @ts-expect-error no name
  <ActionButton label="Save" />;
  // @ts-expect-error no name
  <ActionButton action={undefined} />;
});

test('a wrong state or risk is an error', () => {
  // @ts-expect-error not a state
  <ActionButton action="save" state="busy" />;
  // @ts-expect-error not a risk
  <ActionButton action="save" risk="severe" />;
  // @ts-expect-error not a risk in the raw form either
  <ActionButton action="save" data-ai-risk="severe" />;
});

test('onAction is told its context', () => {
  <ActionButton
    action="save"
    onAction={({ source }) => expectTypeOf(source).toEqualTypeOf<'user' | 'agent'>()}
  />;
});

test('a wrapper can take the rest of its props', () => {
  function Approve({ orderId, ...props }: { orderId: number } & Omit<ActionButtonProps, 'action'>) {
    return <ActionButton action={`approve-${orderId}`} {...props} />;
  }
  <Approve orderId={1} variant="secondary" onClick={(event) => event.currentTarget.form} />;
  // @ts-expect-error not a variant
  <Approve orderId={1} variant="loud" />;
});
