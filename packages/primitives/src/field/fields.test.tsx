import { getAiContract } from '@cortexui/testing';
import { act, render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { describe, expect, it } from 'vitest';
import { FieldBase, InputBase, useField } from '../index.js';

/** Asks a custom control for access, as a runtime does. */
function ask(element) {
  const detail = {};
  element.dispatchEvent(new CustomEvent('cortexui:field', { detail }));
  return detail;
}

const Custom = (options) => <div data-testid="field" {...useField({ name: 'rating', ...options })} />;
const field = () => screen.getByTestId('field');

describe('useField', () => {
  it('lets a runtime read and write the latest value', () => {
    function Rating() {
      const [value, setValue] = useState(0);
      return <Custom value={value} onValueChange={setValue} />;
    }
    render(<Rating />, { wrapper: StrictMode });
    expect(ask(field()).get()).toBe(0);
    act(() => {
      ask(field()).set(4);
    });
    expect(ask(field()).get()).toBe(4);
    expect(field()).toHaveAiContract({ role: 'field', id: 'rating', fieldName: 'rating', value: 4 });
  });

  it('does not answer for a native control, and offers no write without onValueChange', () => {
    const { rerender } = render(<Custom />);
    expect(ask(field())).toEqual({});
    rerender(<Custom value="fixed" />);
    expect(ask(field()).set).toBeUndefined();
  });

  it.each([
    [{ value: 'a' }, 'text'],
    [{ value: 0 }, 'number'],
    [{ value: false }, 'checkbox'],
    [{ value: 'a', options: [] }, 'select'],
    [{ value: [], options: [] }, 'multiselect'],
    [{ value: null, fieldType: 'date' }, 'date'],
  ])('types %j as %s', (options, fieldType) => {
    render(<Custom {...options} />);
    expect(field()).toHaveAiContract({ fieldType });
  });

  it('publishes only the value, label and availability of each option', () => {
    render(
      <Custom
        options={[
          { value: 'a', label: 'A', cost: 3 },
          { value: 'b', label: 'B', disabled: true },
        ]}
      />,
    );
    expect(JSON.parse(field().dataset.aiFieldOptions)).toEqual([
      { value: 'a', label: 'A' },
      { value: 'b', label: 'B', disabled: true },
    ]);
  });

  it.each([{ sensitive: true }, { 'data-ai-sensitive': '' }, { fieldType: 'password' }])(
    'keeps a secret out of the DOM with %j',
    (options) => {
      render(<Custom value="hunter2" {...options} />);
      expect(field().outerHTML).not.toContain('hunter2');
    },
  );

  it('publishes an error', () => {
    render(<Custom error="Pick one." />);
    expect(field()).toHaveAiContract({ state: 'error', result: 'error:Pick one.' });
  });
});

describe('InputBase', () => {
  it.each([
    [undefined, 'text'],
    ['password', 'password'],
    ['datetime-local', 'datetime'],
    ['range', 'number'],
    ['color', 'text'],
  ])('of type %s is a %s field', (type, fieldType) => {
    render(<InputBase data-testid="field" name="x" type={type} />);
    expect(field()).toHaveAiContract({ fieldType });
  });

  it('keeps its native props, and never copies its value into the contract', () => {
    render(<InputBase data-testid="field" name="x" value="typed" readOnly required error="No." />);
    expect(field()).toHaveValue('typed');
    expect(field()).toBeRequired();
    expect(field()).toHaveAttribute('name', 'x');
    expect(field()).toHaveAttribute('aria-invalid', 'true');
    expect(field()).toHaveAiContract({ value: undefined, required: true });
  });

  it('is disabled by its state', () => {
    render(<InputBase data-testid="field" name="x" data-ai-state="disabled" />);
    expect(field()).toBeDisabled();
  });

  it('is no field when hidden, or inside a FieldBase', () => {
    const { container } = render(
      <>
        <InputBase type="hidden" name="token" />
        <FieldBase>
          <InputBase name="x" />
        </FieldBase>
      </>,
    );
    expect([...container.querySelectorAll('input')].map(getAiContract)).toEqual([{}, {}]);
  });
});

describe('FieldBase', () => {
  it.each([
    [
      <label key="a">
        Mail <input name="mail" type="email" required />
      </label>,
      { id: 'mail', fieldType: 'email', required: true },
    ],
    [<InputBase key="a" type="password" disabled />, { fieldType: 'password', state: 'disabled' }],
    [
      <>
        <input type="hidden" name="token" />
        <textarea name="bio" />
      </>,
      { id: 'bio', fieldType: 'textarea' },
    ],
    [<select key="a" aria-label="Tags" multiple />, { fieldType: 'multiselect' }],
    [
      <>
        <input type="checkbox" />
        <input type="checkbox" />
      </>,
      { fieldType: 'multiselect' },
    ],
    [
      <>
        <input type="radio" disabled />
        <input type="radio" />
      </>,
      { fieldType: 'radio', state: 'idle' },
    ],
  ])('takes what it is not told from the control written inside it (%#)', (children, expected) => {
    render(<FieldBase data-testid="field">{children}</FieldBase>);
    expect(field()).toHaveAiContract(expected);
  });

  it('prefers what it is told', () => {
    render(
      <FieldBase data-testid="field" name="total" data-ai-field-type="number">
        <input name="raw" />
      </FieldBase>,
    );
    expect(field()).toHaveAiContract({ id: 'total', fieldType: 'number' });
  });
});
