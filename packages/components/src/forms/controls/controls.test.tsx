import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { Checkbox, Combobox, Form, Input, RadioGroup, Select, Switch, Textarea } from '../../index.js';

const options = [
  { value: 'a', label: 'Alpha' },
  { value: 'b', label: 'Beta' },
];
const control = () => screen.getByLabelText('X');
const submitted = () => new FormData(document.forms[0]).getAll('x');
const type = () => userEvent.type(control(), '7');
const click = () => userEvent.click(control());
const select = () => userEvent.selectOptions(control(), 'b');
async function search() {
  await userEvent.type(screen.getByRole('combobox'), 'be');
  await userEvent.click(await screen.findByRole('option', { name: 'Beta' }));
}

describe.each([
  { name: 'Input', Control: Input, change: type, first: '1', next: '17' },
  { name: 'a number Input', Control: Input, props: { type: 'number' }, change: type, first: '1', next: '17' },
  { name: 'Textarea', Control: Textarea, change: type, first: '1', next: '17' },
  { name: 'Select', Control: Select, props: { options }, change: select, first: 'a', next: 'b' },
  {
    name: 'a multiple Select',
    Control: Select,
    props: { options, multiple: true },
    change: select,
    first: ['a'],
    next: ['a', 'b'],
  },
  { name: 'Checkbox', Control: Checkbox, change: click, first: false, next: true },
  { name: 'Switch', Control: Switch, change: click, first: true, next: false },
  {
    name: 'RadioGroup',
    Control: RadioGroup,
    props: { options },
    change: () => userEvent.click(screen.getByLabelText('Beta')),
    first: 'a',
    next: 'b',
  },
  { name: 'Combobox', Control: Combobox, props: { options }, change: search, first: '', next: 'b' },
  {
    name: 'a multiple Combobox',
    Control: Combobox,
    props: { options, multiple: true },
    change: search,
    first: ['a'],
    next: ['a', 'b'],
  },
])('$name', ({ Control, props, change, first, next }) => {
  const [valueProp, defaultProp] =
    typeof first === 'boolean' ? ['checked', 'defaultChecked'] : ['value', 'defaultValue'];
  const entries = (value) => (typeof value === 'boolean' ? (value ? ['on'] : []) : [value].flat());
  const subject = (more) => <Control name="x" label="X" {...props} {...more} />;
  const reset = () => act(async () => document.forms[0].reset());

  it('reports each change both ways, and goes back to its default on a reset', async () => {
    const names = [];
    const onValueChange = vi.fn();
    render(
      <Form id="f">
        {subject({ [defaultProp]: first, onValueChange, onChange: (event) => names.push(event.target.name) })}
      </Form>,
    );
    await change();
    expect(onValueChange).toHaveBeenCalledExactlyOnceWith(next);
    expect(names).toEqual(['x']);
    expect(submitted()).toEqual(entries(next));
    await reset();
    expect(submitted()).toEqual(entries(first));
  });

  it('keeps to its controlled value through a reset', async () => {
    function Controlled() {
      const [value, setValue] = useState(first);
      return <Form id="f">{subject({ [valueProp]: value, onValueChange: setValue })}</Form>;
    }
    render(<Controlled />);
    await change();
    await reset();
    expect(submitted()).toEqual(entries(next));
  });

  it('does not change when its owner refuses', async () => {
    render(<form>{subject({ [valueProp]: first, onValueChange() {} })}</form>);
    await change();
    expect(submitted()).toEqual(entries(first));
  });

  it('submits nothing while disabled, and says so', () => {
    render(<form>{subject({ [defaultProp]: next, disabled: true })}</form>);
    expect(submitted()).toEqual([]);
    expect(document.querySelector('[data-ai-role=field]')).toHaveAiContract({ state: 'disabled' });
    expect(document.body).toHaveValidAiContract();
  });
});

describe('Combobox', () => {
  it('drops a choice that has left its options, and shows one that arrives late', () => {
    const form = (choices) => (
      <form>
        <Combobox name="x" label="X" options={choices} defaultValue="b" />
      </form>
    );
    const { rerender } = render(form([]));
    rerender(form(options));
    expect(screen.getByRole('combobox')).toHaveValue('Beta');
    rerender(form(options.slice(0, 1)));
    expect(screen.getByRole('combobox')).toHaveValue('');
    expect(submitted()).toEqual(['']);
  });

  it('keeps what was typed when its parent renders with equal options', async () => {
    const box = () => (
      <Combobox label="X" options={options.map((option) => ({ ...option }))} defaultValue="a" />
    );
    const { rerender } = render(box());
    await userEvent.type(screen.getByRole('combobox'), '{Backspace}{Backspace}');
    rerender(box());
    expect(screen.getByRole('combobox')).toHaveValue('Alp');
  });

  const cities = ['Łódź', 'Oslo', 'St. John’s', 'Tromsø', 'Zürich'].map((label) => ({
    value: label,
    label,
    disabled: label === 'Oslo',
  }));
  const held = () => document.querySelector('.cx-combobox').value;
  const highlighted = () =>
    document.getElementById(screen.getByRole('combobox').getAttribute('aria-activedescendant'))?.textContent;

  it.each([
    ['lodz', 'Łódź'],
    ['TROMSO', 'Tromsø'],
    [" john's st ", 'St. John’s'],
    ['zu\u0308r', 'Zürich'],
  ])('finds an option by %j', async (typed, label) => {
    render(<Combobox label="X" options={cities} />);
    await userEvent.type(screen.getByRole('combobox'), `${typed}{Enter}`);
    expect(held()).toBe(label);
  });

  it('opens on its choice, skips a disabled option, wraps round, and is emptied with its text', async () => {
    render(<Combobox label="X" options={cities} defaultValue="Łódź" />);
    await userEvent.tab();
    const visited = [];
    for (const key of ['Down', 'Down', 'Up', 'Up', 'Down']) {
      await userEvent.keyboard(`{Arrow${key}}`);
      visited.push(highlighted());
    }
    expect(visited).toEqual(['Łódź', 'St. John’s', 'Łódź', 'Zürich', 'Łódź']);
    await userEvent.click(screen.getByRole('option', { name: 'Oslo' }));
    expect(held()).toBe('Łódź');
    await userEvent.clear(screen.getByRole('combobox'));
    expect(held()).toBe('');
  });

  it('does not submit its old value on Enter while it shows text that matches nothing', async () => {
    const onAction = vi.fn();
    render(
      <Form id="f" onAction={onAction}>
        <Combobox name="x" label="X" options={cities} defaultValue="Zürich" />
        <button>Save</button>
      </Form>,
    );
    await userEvent.type(screen.getByRole('combobox'), 'x{Enter}');
    expect(onAction).not.toHaveBeenCalled();
    await userEvent.keyboard('{Escape}{Enter}');
    expect(onAction.mock.calls[0][0]).toEqual({ x: 'Zürich' });
  });

  it('lets a keyboard reach and remove any of several choices', async () => {
    render(<Combobox multiple label="X" options={cities} defaultValue={['Łódź', 'Tromsø', 'Zürich']} />);
    await userEvent.tab();
    await userEvent.keyboard('{ArrowLeft}{ArrowLeft}{Delete}');
    expect(held()).toEqual(['Łódź', 'Zürich']);
    expect(screen.getByRole('button', { name: 'Remove Zürich' })).toHaveFocus();
    await userEvent.keyboard('{ArrowLeft}{Enter}');
    expect(held()).toEqual(['Zürich']);
    expect(screen.getByRole('combobox')).toHaveFocus();
  });

  it('keeps a choice made before hydration', async () => {
    const tree = (
      <form>
        <Combobox name="x" label="X" options={options} defaultValue="a" />
      </form>
    );
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(tree);
    await select();
    const root = await act(async () => hydrateRoot(container, tree));
    expect(screen.getByRole('combobox')).toHaveValue('Beta');
    expect(submitted()).toEqual(['b']);
    act(() => root.unmount());
  });

  it('says when a long list is cut short, and finds the rest by typing', async () => {
    const many = Array.from({ length: 400 }, (_, index) => ({
      value: String(index),
      label: `Item ${index}`,
    }));
    render(<Combobox label="X" options={many} />);
    await userEvent.click(screen.getByLabelText('X'));
    expect(await screen.findByText(/Showing the first 300/)).toBeInTheDocument();
    await userEvent.paste('399');
    await userEvent.keyboard('{Enter}');
    expect(document.querySelector('.cx-combobox')).toHaveAiContract({ value: '399' });
  });
});
