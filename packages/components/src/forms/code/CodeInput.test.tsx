import { ActionButton, ActionError, CodeInput, Form, FormField } from '@cortexui/components';
import { createAgent } from '@cortexui/testing';
import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../../test/conformance/describeConformance.js';

describeConformance(CodeInput, {
  render: (props) => <CodeInput name="a" label="A" {...props} />,
  element: 'input',
  styledElement: (input) => input.parentElement,
  inherits: true,
  contract: { role: 'field', id: 'a', sensitive: true },
});

it.each([
  ['123 456', '123456'],
  [' 123-456\n', '123456'],
  ['Your code is 123456. It lasts 10 minutes.', '123456'],
  ['١٢٣٤٥٦', '123456'],
  ['1234567', '99'],
  ['111111 or 222222', '99'],
  ['Please enter AB3-D5F', 'AB3D5F', 'alphanumeric'],
])('takes a paste of %j over "99" as %s', async (text, code, characters) => {
  const onComplete = vi.fn();
  render(<CodeInput name="code" label="Code" characters={characters} onComplete={onComplete} />);
  await userEvent.type(screen.getByRole('textbox'), '99');
  await userEvent.paste(text);
  expect(screen.getByRole('textbox')).toHaveValue(code);
  expect(onComplete.mock.calls.flat()).toEqual(code === '99' ? [] : [code]);
});

it('takes autofill, leaves out other keys, and types over a full code', async () => {
  const onComplete = vi.fn();
  render(<CodeInput name="code" label="Code" length={4} onComplete={onComplete} />);
  const input = screen.getByRole('textbox');
  expect(input).toHaveAttribute('autocomplete', 'one-time-code');
  fireEvent.input(input, { target: { value: '12 34' } });
  await userEvent.type(input, '5x{ArrowLeft}{ArrowLeft}9');
  expect(onComplete.mock.calls.flat()).toEqual(['1234', '1294']);
});

it('is filled by an agent, and its code is in no attribute, result or message', async () => {
  const sent = [];
  function reject({ code }) {
    sent.push(code);
    throw new ActionError('wrong-code', {
      message: 'Try again.',
      fields: { code: 'That code has expired.' },
    });
  }
  function Verify() {
    const [code, setCode] = useState('');
    return (
      <Form id="verify" onAction={reject}>
        <FormField name="code" label="Code">
          <CodeInput value={code} onValueChange={setCode} autoComplete="off" />
        </FormField>
        <ActionButton type="submit" action="verify-code" label="Verify" />
      </Form>
    );
  }
  render(<Verify />);
  const agent = createAgent();
  expect(await agent.submit('verify', { code: '042' })).toMatchObject({ code: 'invalid-input' });
  const outcome = await agent.submit('verify', { code: '042 517' });
  expect(outcome).toMatchObject({ status: 'error', code: 'wrong-code' });
  expect(sent).toEqual(['042517']);
  expect(JSON.stringify([outcome, agent.snapshot(), document.body.innerHTML])).not.toMatch(/042 ?517/);
});

it('says how long a code is when it is cut short, until it is whole or the form is reset', async () => {
  render(
    <Form id="verify" onAction={vi.fn()}>
      <FormField name="code" label="Code">
        <CodeInput length={4} />
      </FormField>
      <button type="reset">Reset</button>
      <button>Verify</button>
    </Form>,
  );
  const input = screen.getByRole('textbox');
  await userEvent.type(input, '12{Enter}');
  expect(input).toHaveAccessibleDescription('Enter all 4 characters of the code.');
  await userEvent.type(input, '34');
  expect(input).toBeValid();
  await userEvent.type(input, '{Backspace}');
  await userEvent.click(screen.getByRole('button', { name: 'Reset' }));
  expect(input).toBeValid();
});
