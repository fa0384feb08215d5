import { createRef } from 'react';
import { expectTypeOf, test } from 'vitest';
import { Box, ButtonBase, InputBase, Stack, TableHeaderCell, useAction, useField } from './index.js';

test('contract props take only their own words', () => {
  <ButtonBase action="save" state="loading" risk="high" rateLimit="5/minute" sideEffects={['Sends mail']} />;
  // @ts-expect-error not a state
  <ButtonBase action="save" state="busy" />;
  // @ts-expect-error not a state in the raw form either
  <ButtonBase action="save" data-ai-state="busy" />;
  // @ts-expect-error not a period
  <ButtonBase action="save" rateLimit="5/week" />;
  // @ts-expect-error not a field type
  <InputBase fieldType="money" />;
});

test('as decides the native props and the ref', () => {
  <Box as="a" href="/" ref={createRef<HTMLAnchorElement>()} />;
  // @ts-expect-error a div has no href
  <Box href="/" />;
  <TableHeaderCell scope="row" />;
});

test('a gap is a step of the scale', () => {
  <Stack gap={2} />;
  <Stack gap="2" direction="horizontal" />;
  // @ts-expect-error not a step
  <Stack gap="2px" />;
});

test('the hooks take options that have an interface', () => {
  interface Options {
    action: string;
  }
  expectTypeOf<Options>().toExtend<Parameters<typeof useAction>[0]>();
});

test('the hooks give props that fit the element', () => {
  function Controls() {
    const rating = useField({
      name: 'rating',
      value: Number('3'),
      onValueChange: (value) => expectTypeOf(value).toEqualTypeOf<number>(),
    });
    // @ts-expect-error an action needs a name
    useAction({ risk: 'low' });
    return (
      <div {...rating}>
        <button {...useAction({ action: 'save' })}>Save</button>
        <a href="/" {...useAction<HTMLAnchorElement>({ 'data-ai-action': 'open' })}>
          Open
        </a>
      </div>
    );
  }
  <Controls />;
});
