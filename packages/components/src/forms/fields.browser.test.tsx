import '@cortexui/components/styles.css';
import {
  CodeInput,
  Combobox,
  FieldList,
  FileInput,
  Form,
  FormField,
  NumberInput,
  Slider,
} from '@cortexui/components';
import { render, screen } from '@testing-library/react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

// Real input arrives outside act().
beforeEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = false));
afterEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = true));

it('fills numbers, a code and a list by keyboard alone, right to left', async () => {
  const onAction = vi.fn();
  render(
    <Form id="order" dir="rtl" onAction={onAction}>
      <Slider name="share" label="Share" max={1} step={0.1} defaultValue={0.2} />
      <CodeInput name="code" label="Code" />
      <FieldList name="lines" label="Lines">
        {(row) => <NumberInput name={row.name('price')} label="Price" locale="de-DE" currency="EUR" />}
      </FieldList>
      <button>Save</button>
    </Form>,
  );
  await userEvent.keyboard('{Tab}{ArrowLeft}{Tab}123456');
  expect(screen.getByLabelText('Code').scrollLeft).toBe(0);
  // Adds a row, passes its three buttons, adds another, and moves that one up.
  await userEvent.keyboard('{Tab}{Enter}1.234,5{Tab}{Tab}{Tab}{Tab}{Enter}7{ArrowUp}{Tab}{Enter}');
  expect(screen.getByRole('button', { name: 'Move Row 1 up' })).toHaveFocus();
  await userEvent.keyboard('{Shift>}{Tab}{/Shift}{Enter}');
  expect(onAction.mock.calls[0][0]).toEqual({
    share: 0.3,
    code: '123456',
    lines: [{ price: 8 }, { price: 1234.5 }],
  });
});

it("puts a dropped file in the form's own data, and opens the picker from anywhere on the area", () => {
  render(
    <form data-testid="form">
      <FormField name="receipt" label="Receipt" required>
        <FileInput />
      </FormField>
    </form>,
  );
  const input = screen.getByLabelText('Receipt');
  const { x, y } = screen.getByText(/drop it here/).getBoundingClientRect();
  expect(document.elementFromPoint(x, y)).toBe(input);

  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File(['x'], 'taxi.pdf'));
  input.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  expect(new FormData(screen.getByTestId('form')).get('receipt').name).toBe('taxi.pdf');
  expect(input.validity.valid).toBe(true);
});

it('chooses the option that was typed in full, and not an earlier one that contains it', async () => {
  const options = ['Nigeria', 'Niger'].map((label) => ({ value: label, label }));
  render(<Combobox name="country" aria-label="Country" options={options} />);
  await userEvent.keyboard('{Tab}niger{Enter}');
  expect(screen.getByRole('combobox').value).toBe('Niger');
});
