import { ACTION_EVENT, dispatch, FIELD_EVENT } from '@cortexui/contract/internal';
import { FieldBase } from '@cortexui/primitives';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, useActionState, useState } from 'react';
import { useForm } from 'react-hook-form';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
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
  Menu,
  MenuItem,
  Modal,
  RadioGroup,
  Select,
  StatusBanner,
  Stepper,
  Switch,
  Textarea,
} from '../index.js';

const options = [
  { value: 'a', label: 'Alpha' },
  { value: 'b', label: 'Beta' },
];
const save = <ActionButton type="submit" action="save" label="Save" />;
const refusal = new ActionError('refused', { message: 'Not saved.' });
const $ = (selector) => document.querySelector(selector);
const press = (selector) => act(async () => $(selector).click());
const type = (value, selector = 'input,select,textarea') =>
  fireEvent.change($(selector), { target: { value } });
const mount = (tree) => render(tree, { wrapper: StrictMode });

let reports = [];
const hear = ({ detail }) => reports.push(detail);
beforeEach(() => {
  reports = [];
  document.addEventListener(ACTION_EVENT, hear);
});
afterEach(() => document.removeEventListener(ACTION_EVENT, hear));

describe('a field that saves itself', () => {
  const field = () => $('[data-ai-role=field]');
  const tick = () => fireEvent.click($('input'));
  function fillCustom() {
    const access = {};
    dispatch(field(), FIELD_EVENT, access);
    act(() => void access.set('b'));
  }

  it.each([
    ['Input', (props) => <Input {...props} />],
    ['Textarea', (props) => <Textarea {...props} />],
    ['Select', (props) => <Select options={options} {...props} />],
    ['Checkbox', (props) => <Checkbox {...props} />, tick],
    ['Switch', (props) => <Switch label="On" {...props} />, tick],
    ['RadioGroup', (props) => <RadioGroup options={options} {...props} />, tick],
    ['Combobox', (props) => <Combobox options={options} {...props} />, fillCustom],
    ['FieldBase', (props) => <FieldBase value="a" {...props} />, fillCustom],
    [
      'an Input in a FieldBase',
      (props) => (
        <FieldBase>
          <Input {...props} />
        </FieldBase>
      ),
    ],
  ])('is loading, then in error: %s', async (_name, control, change = () => type('b')) => {
    const work = deferred();
    mount(
      <FormField name="x" label="X">
        {control({ onValueChange: () => work.promise })}
      </FormField>,
    );
    change();
    expect(field()).toHaveAiContract({ state: 'loading' });
    await act(async () => work.reject(refusal));
    expect(field()).toHaveAiContract({ state: 'error', result: 'error:Not saved.' });
    expect($('[role=alert]')).toHaveTextContent('Not saved.');
    expect($('label [role=alert]')).toBeNull();
    expect(await Promise.all(reports)).toEqual([{ status: 'error', code: 'refused', message: 'Not saved.' }]);
  });

  it('follows the latest of overlapping saves, and lets the form be submitted meanwhile', async () => {
    const saves = { a: deferred(), ab: deferred(), abc: deferred() };
    const onAction = vi.fn();
    mount(
      <Form onAction={onAction}>
        <Input name="x" label="X" onValueChange={(text) => saves[text].promise} />
        {save}
      </Form>,
    );
    for (const text of Object.keys(saves)) type(text);
    await act(async () => saves.ab.reject(refusal));
    expect(field()).toHaveAiContract({ state: 'loading' });
    await press('button');
    expect(onAction.mock.calls[0][0]).toEqual({ x: 'abc' });
    await act(async () => saves.abc.resolve());
    expect(field()).toHaveAiContract({ state: 'success' });
    expect(await Promise.all(reports)).toEqual([{}, {}, { status: 'success' }, {}]);
  });

  it('does not fail when a search is cancelled', async () => {
    mount(
      <Input
        name="q"
        label="Search"
        onValueChange={() => Promise.reject(new DOMException('', 'AbortError'))}
      />,
    );
    await act(async () => type('a'));
    expect(field()).toHaveAiContract({ state: 'idle' });
  });

  it('keeps a secret out of its failure', async () => {
    const refuse = (text) => Promise.reject(new ActionError('weak', { message: `${text} is weak.` }));
    mount(<Input name="x" label="X" type="password" onValueChange={refuse} />);
    await act(async () => type('hunter2'));
    expect(field()).toHaveAiContract({ result: 'error:[redacted] is weak.' });
    expect(await reports[0]).toMatchObject({ message: '[redacted] is weak.' });
  });
});

it('saves the last edit of a form that submits itself, though a save was running', async () => {
  const first = deferred();
  const onAction = vi.fn(() => first.promise);
  mount(
    <Form onChange={({ currentTarget }) => currentTarget.requestSubmit()} onAction={onAction}>
      <Input name="x" label="X" />
    </Form>,
  );
  for (const text of ['a', 'ab', 'abc']) type(text);
  await act(async () => first.resolve());
  expect(onAction.mock.calls.map(([{ x }]) => x)).toEqual(['a', 'abc']);
});

describe('a form whose handler resolves without saving', () => {
  const signs = [
    [
      'a FormField',
      (error) => (
        <FormField name="x" label="X" error={error}>
          <Input />
        </FormField>
      ),
    ],
    [
      'a FieldBase',
      (error) => (
        <FieldBase error={error}>
          <input name="x" />
        </FieldBase>
      ),
    ],
    [
      'plain HTML',
      (error) => (
        <>
          <input name="x" aria-invalid={Boolean(error)} aria-describedby="why" />
          <p id="why">{error}</p>
        </>
      ),
    ],
  ];
  const handlers = {
    onAction: (run) => ({ onAction: run }),
    action: (run) => ({ action: run }),
    onSubmit: (run) => ({ onSubmit: (event) => (event.preventDefault(), run()) }),
  };
  function Page({ by, sign }) {
    const [error, setError] = useState();
    return (
      <Form {...handlers[by](async () => setError('Taken.'))}>
        {sign(error)}
        {save}
      </Form>
    );
  }

  it.each(Object.keys(handlers).flatMap((by) => signs.map((sign) => [by, ...sign])))(
    'fails when %s marks %s',
    async (by, _name, sign) => {
      mount(<Page by={by} sign={sign} />);
      type('kept');
      await press('button');
      expect(await reports[0]).toMatchObject({ status: 'error', fields: { x: 'Taken.' } });
      expect($('button')).toHaveAiContract({ state: 'error' });
      expect($('input')).toHaveValue('kept');
    },
  );

  it.each(['action', 'onSubmit'])(
    'declares nothing, each time, while %s has an alert showing',
    async (by) => {
      mount(
        <Page
          by={by}
          sign={(error) => (
            <>
              <input name="x" />
              {error && <p role="alert">{error}</p>}
            </>
          )}
        />,
      );
      type('kept');
      await press('button');
      await press('button');
      expect(await Promise.all(reports)).toEqual([{}, {}]);
      expect($('form')).toHaveAiContract({ state: 'idle' });
      expect($('input')).toHaveValue('kept');
    },
  );

  it('fails when an error banner appears in it', async () => {
    mount(
      <Page by="onAction" sign={(error) => error && <StatusBanner variant="error">{error}</StatusBanner>} />,
    );
    await press('button');
    expect(await reports[0]).toMatchObject({ status: 'error', message: 'Taken.' });
  });

  it("fails by react-hook-form's rules, and only assumes its success", async () => {
    function Ticket() {
      const { register, handleSubmit, formState } = useForm();
      return (
        <Form onSubmit={handleSubmit(() => {})}>
          <FieldBase error={formState.errors.x?.message}>
            <input {...register('x', { required: 'Needed.' })} />
          </FieldBase>
          {save}
        </Form>
      );
    }
    mount(<Ticket />);
    await press('button');
    await act(async () => type('a'));
    await press('button');
    expect(await Promise.all(reports)).toMatchObject([
      { status: 'error', fields: { x: 'Needed.' } },
      { status: 'success', isAssumed: true },
    ]);
  });

  it.each([
    ['returns errors', async () => ({ x: 'Taken.' }), true],
    ['throws', () => Promise.reject(new ActionError('taken', { fields: { x: 'Taken.' } })), false],
  ])("fails when a plain button's formAction %s", async (_name, publish, usesState) => {
    const onAction = vi.fn();
    function Post() {
      const [errors, withState] = useActionState(publish, {});
      return (
        <Form errors={errors} onAction={onAction}>
          <Input name="x" label="X" />
          <button formAction={usesState ? withState : publish}>Publish</button>
        </Form>
      );
    }
    mount(<Post />);
    await press('button');
    expect(await reports[0]).toMatchObject({ status: 'error', fields: { x: 'Taken.' } });
    expect(onAction).not.toHaveBeenCalled();
  });
});

describe('a failure whose control has gone', () => {
  const button = (run) => <ActionButton action="go" label="Go" onAction={run} />;
  const form = (run) => (
    <Form onAction={run}>
      <ActionButton type="submit" action="go" label="Go" />
    </Form>
  );
  const menu = (run) => (
    <Menu action="more" label="More">
      <MenuItem action="go" label="Go" onAction={run} />
    </Menu>
  );
  const field = (run) => <Switch name="go" label="Go" onValueChange={run} />;
  const removed = (isGone, content) => !isGone && content;
  const closed = (isGone, content) => (
    <Modal title="Edit" open={!isGone} keepMounted>
      {content}
    </Modal>
  );
  const reused = (isGone, content) => (
    <Entity entity="user" entityId={isGone ? 2 : 1}>
      {content}
    </Entity>
  );

  const places = Object.entries({ removed, closed, reused });
  const cases = Object.entries({ button, form, menu, field }).flatMap((control) =>
    places.flatMap((place) => [
      ['before', ...control, ...place],
      ['as', ...control, ...place],
    ]),
  );

  it.each(cases.map(([when, name, control, how, place]) => ({ when, name, control, how, place })))(
    'is shown over the page: a $name that is $how $when it fails',
    async ({ when, control, place }) => {
      const work = deferred();
      function Page() {
        const [isGone, setGone] = useState(false);
        function run() {
          if (when === 'before') setGone(true);
          return work.promise.finally(() => setGone(true));
        }
        return place(isGone, control(run));
      }
      mount(<Page />);
      if (control === menu) await press('[data-ai-action=more]');
      await press('[data-ai-id^=go]');
      await act(async () => work.reject(refusal));
      expect($('.cx-page-errors [role=alert]')).toHaveTextContent('Not saved.');
      expect($('.cx-page-errors')).toBeVisible();
      expect($(':not(dialog *).cx-error-summary')).toBeNull();
      await press('.cx-page-errors button');
      expect($('.cx-page-errors')).toBeNull();
    },
  );

  it.each([
    ['stays', '.cx-action-error'],
    ['goes', '.cx-page-errors p'],
  ])('is shown once if a handler throws at once and its button %s', async (fate, where) => {
    function Page() {
      const [isGone, setGone] = useState(false);
      const run = () => {
        setGone(fate === 'goes');
        throw refusal;
      };
      return removed(isGone, button(run));
    }
    mount(<Page />);
    await press('button');
    expect([...document.querySelectorAll('[role=alert]')]).toEqual([$(where)]);
  });

  it('goes when the action is tried again, and stays hidden from agents if the action was', async () => {
    const work = deferred();
    const page = (key) => (
      <ActionButton
        key={key}
        aiHidden
        action="go"
        label="Go"
        onAction={() => (key ? undefined : work.promise)}
      />
    );
    const { rerender } = mount(page(0));
    await press('button');
    rerender(page(1));
    await act(async () => work.reject(refusal));
    expect($('[role=alert]')).toHaveAiContract({ hidden: true });
    await press('[data-ai-action=go]');
    expect($('.cx-page-errors')).toBeNull();
  });
});

describe("a wizard's old error", () => {
  const refuse = () => Promise.reject(refusal);
  const wizard = (content) => (
    <Stepper
      id="w"
      controls
      items={[
        { value: 'a', label: 'A', content: <Input name="x" label="X" /> },
        { value: 'b', label: 'B', content },
      ]}
    />
  );

  it.each([
    ['a form in the step', wizard(<Form onAction={refuse}>{save}</Form>)],
    ['a button in the step', wizard(<ActionButton action="save" label="Save" onAction={refuse} />)],
    [
      'the form around it',
      <Form key="f" onAction={refuse}>
        {wizard(save)}
      </Form>,
    ],
  ])('is gone from %s after going back and editing', async (_name, tree) => {
    mount(tree);
    await press('[data-ai-id=w-next]');
    await press('[data-ai-id=save]');
    expect(screen.getByText('Not saved.')).toBeVisible();
    await press('[data-ai-id=w-back]');
    type('other');
    await press('[data-ai-id=w-next]');
    expect(screen.queryByText(/Not saved/)).toBeNull();
    expect($('[data-ai-id=save]')).toHaveAiContract({ state: 'idle' });
  });
});
