import { FieldBase, FormBase } from '@cortexui/primitives';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { deferred } from '../../../../test/deferred.js';
import {
  ActionButton,
  ActionError,
  Checkbox,
  Combobox,
  Entity,
  Form,
  FormField,
  Input,
  RadioGroup,
  Select,
} from '../index.js';

const options = [
  { value: 'no', label: 'Norway' },
  { value: 'pe', label: 'Peru' },
];
const $ = (selector) => document.querySelector(selector);
const type = (value, control = $('input,select')) => fireEvent.change(control, { target: { value } });

/** Renders a form, and gives how to change it and how to see what it sends. */
function mountForm(content, props = {}) {
  const onAction = vi.fn();
  const form = (children, more) => (
    <Form id="f" onAction={onAction} {...props} {...more}>
      {children}
      <ActionButton type="submit" action="save" label="Save" />
    </Form>
  );
  const { rerender } = render(form(content), { wrapper: StrictMode });
  async function send() {
    onAction.mockClear();
    await act(async () => $('[type=submit]').click());
    return onAction.mock.calls[0]?.[0];
  }
  return { send, update: (children, more) => rerender(form(children, more)) };
}

describe('a control that is not ours', () => {
  function LibraryField() {
    const [value, setValue] = useState('');
    return <input aria-invalid={false} value={value} onChange={({ target }) => setValue(target.value)} />;
  }

  it.each([
    [
      'a plain input in a FormField',
      <FormField key="" name="a" label="A">
        <input />
      </FormField>,
    ],
    [
      "a library's field in a FormField",
      <FormField key="" name="a" label="A">
        <LibraryField />
      </FormField>,
    ],
    [
      'a plain input in a FieldBase',
      <FieldBase key="" name="a">
        <input />
      </FieldBase>,
    ],
  ])('sends what was typed: %s', async (_name, field) => {
    const { send } = mountForm(field);
    type('typed');
    expect(await send()).toEqual({ a: 'typed' });
  });

  it('sends every box of a field', async () => {
    const { send } = mountForm(
      <FormField name="a" label="A">
        <input />
        <input />
      </FormField>,
    );
    document.querySelectorAll('input').forEach((box, index) => type(String(index), box));
    expect(await send()).toEqual({ a: ['0', '1'] });
  });

  const custom = (
    <>
      <FieldBase name="size.n" value={3} />
      <FormField name="tags" label="Tags">
        <FieldBase value={['a', 'b']}>
          <input />
        </FieldBase>
      </FormField>
      <FieldBase name="off" value="x" disabled />
      <FieldBase name="twin" value="shown">
        <input type="hidden" name="twin" value="native" />
      </FieldBase>
    </>
  );

  it('gives onAction its typed value', async () => {
    expect(await mountForm(custom).send()).toEqual({ size: { n: 3 }, tags: ['a', 'b'], twin: 'native' });
  });

  it('gives an action its value as text', async () => {
    const action = vi.fn();
    await mountForm(custom, { onAction: undefined, action }).send();
    expect([...action.mock.calls[0][0]].map(String)).toEqual(['twin,native', 'size.n,3', 'tags,a', 'tags,b']);
  });
});

describe('a secret', () => {
  const Opaque = ({ isShown }) => <input type={isShown ? 'text' : 'password'} />;

  it('is not copied from a FieldBase, even while it is shown', () => {
    expect(
      renderToString(
        <FieldBase value="hunter2">
          <input type="password" />
        </FieldBase>,
      ),
    ).not.toContain('hunter2');
    const field = (isShown) => (
      <FieldBase value="hunter2" error="hunter2 is weak.">
        <Opaque isShown={isShown} />
      </FieldBase>
    );
    const { container, rerender } = render(field(false));
    rerender(field(true));
    expect(container.innerHTML).not.toContain('hunter2');
  });

  it.each([Input, 'input'])('covers every box of a code, and the whole code in a message', async (Box) => {
    const boxes = ['7', '3', '9', '5'].map((digit, index) => (
      <Box
        key={digit}
        id={`b${index}`}
        name={`b${index}`}
        defaultValue={digit}
        autoComplete={index ? 'off' : 'one-time-code'}
      />
    ));
    const onAction = () => Promise.reject(new ActionError('wrong', { message: '7395 is wrong.' }));
    await mountForm(<FormField label="Code">{boxes}</FormField>, { onAction }).send();
    expect($('#b3').closest('[data-ai-role=field]')).toHaveAiContract({ sensitive: true });
    expect($('form')).toHaveAiContract({ result: 'error:[redacted] is wrong.' });
  });
});

describe.each([Select, RadioGroup, Combobox])('$name', (Choice) => {
  const none = Choice === RadioGroup ? null : '';
  const choice = (list, props) => <Choice name="land" label="Land" options={list} {...props} />;

  it.each([
    ['its default when the options come late', [], options, { defaultValue: 'pe' }, 'pe'],
    ['nothing when the options come late to no default', [], options, {}, none],
    ['nothing when its value is no option', options, options, { value: 'fj', onValueChange() {} }, none],
    ['nothing when its default is no option', options, options, { defaultValue: 'fj' }, none],
    ['nothing when its option goes', options, options.slice(0, 1), { defaultValue: 'pe' }, none],
  ])('sends %s', async (_name, first, later, props, land) => {
    const { update, send } = mountForm(choice(first, props));
    update(choice(later, props));
    expect(await send()).toEqual({ land });
  });
});

describe('Select', () => {
  const select = (list, props) => <Select name="land" label="Land" options={list} {...props} />;

  it("keeps a person's choice, and a script's, while the options reload", async () => {
    const { update, send } = mountForm(select(options, { defaultValue: 'no' }));
    type('pe');
    update(select([], { defaultValue: 'no' }));
    update(select(options, { defaultValue: 'no' }));
    expect(await send()).toEqual({ land: 'pe' });
    $('select').value = 'no';
    update(select([...options, { value: 'fj', label: 'Fiji' }], { defaultValue: 'no' }));
    expect(await send()).toEqual({ land: 'no' });
  });

  it('takes its default from options that a child loads, and several defaults too', async () => {
    const loading = deferred();
    function Late() {
      const [list, setList] = useState([]);
      void loading.promise.then(setList);
      return list.map(({ value }) => <option key={value}>{value}</option>);
    }
    const { send } = mountForm(
      <>
        <Select name="one" defaultValue="pe">
          <Late />
        </Select>
        <Select name="many" multiple defaultValue={['pe']}>
          <Late />
        </Select>
      </>,
    );
    await act(async () => loading.resolve(options));
    expect(await send()).toEqual({ one: 'pe', many: ['pe'] });
  });

  it('stops a form that requires it, in server HTML too, while its value is no option', async () => {
    const lacking = select(options, { defaultValue: 'fj', required: true });
    expect(await mountForm(lacking).send()).toBeUndefined();
    expect(renderToString(lacking)).toMatch(/<select[^>]*><option value=""/);
  });
});

describe('a move to another record', () => {
  const fields = (land) => (
    <>
      <Input name="city" label="City" defaultValue={land} />
      <Select name="select" label="S" options={options} defaultValue={land} />
      <RadioGroup name="radio" label="R" options={options} defaultValue={land} />
      <Combobox name="combo" label="C" options={options} defaultValue={land} />
      <Checkbox name="box" label="B" defaultChecked={land === 'pe'} />
    </>
  );
  const depot = (entityId) => ({ entity: 'depot', entityId });

  it.each([
    ['in a FormBase', (id, content) => <FormBase {...depot(id)}>{content}</FormBase>],
    [
      'in a form that inherits it',
      (id, content) => (
        <Entity {...depot(id)}>
          <Form>{content}</Form>
        </Entity>
      ),
    ],
    [
      'with no form of ours',
      (id, content) => (
        <form>
          <Entity {...depot(id)}>{content}</Entity>
        </form>
      ),
    ],
  ])('starts the fields afresh, and keeps the focus, %s', (_name, page) => {
    const { rerender } = render(page(1, fields('no')), { wrapper: StrictMode });
    act(() => void $('input').focus());
    type('typed');
    rerender(page(2, fields('pe')));
    expect(Object.fromEntries(new FormData($('form')))).toEqual({
      city: 'pe',
      select: 'pe',
      radio: 'pe',
      combo: 'pe',
      box: 'on',
    });
    expect($('input')).toHaveFocus();
  });

  it('keeps the values and the run of a new record that gets its id', async () => {
    const work = deferred();
    const { update, send } = mountForm(fields('no'), { ...depot(undefined), onAction: () => work.promise });
    type('typed');
    await send();
    update(fields('no'), depot(1));
    expect($('form')).toHaveAiContract({ state: 'loading' });
    await act(async () => work.resolve());
    expect($('form')).toHaveAiContract({ state: 'success' });
    expect($('input')).toHaveValue('typed');
  });

  it("is not reset by the last record's action", async () => {
    const work = deferred();
    const { update, send } = mountForm(fields('no'), {
      ...depot(1),
      onAction: undefined,
      action: () => work.promise,
    });
    await send();
    update(fields('pe'), depot(2));
    type('typed');
    await act(async () => work.resolve());
    expect($('input')).toHaveValue('typed');
  });
});

it.each([
  ['12345678901234567', undefined],
  ['-0.12345678901234567891', undefined],
  ['9007199254740991', 9007199254740991],
  ['0.10', 0.1],
  ['1000000000000000000000', 1e21],
  ['1.5e3', 1500],
])('sends the number %s exactly, or stops with a message', async (text, sent) => {
  const { send } = mountForm(<Input name="n" label="N" type="number" step="any" />, { noValidate: true });
  type(text);
  expect((await send())?.n).toBe(sent);
  expect(screen.queryAllByText(/too many digits/)).toHaveLength(sent ? 0 : 1);
});

it("names a field's fieldset in the error summary", async () => {
  await mountForm(
    <fieldset>
      <legend>Line 2</legend>
      <FormField name="drug" label="Drug" required>
        <Input />
      </FormField>
    </fieldset>,
  ).send();
  expect($('.cx-error-summary a')).toHaveTextContent(/^Line 2, Drug: /);
});
