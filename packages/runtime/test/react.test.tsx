import {
  ActionError,
  ButtonBase,
  FormBase,
  TableBase,
  TableCell,
  TableRow,
  useField,
} from '@cortexui/primitives';
import { createAgent } from '@cortexui/testing';
import { render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';

const pause = () => new Promise((resolve) => setTimeout(resolve, 60));

describe('an action’s outcome', () => {
  const circular = {};
  circular.self = circular;

  test.for([
    ['resolves', async () => 'never seen', { status: 'success' }],
    [
      'responds',
      async ({ source, respond }) => respond({ source, at: new Date(0) }),
      { status: 'success', data: { source: 'agent', at: '1970-01-01T00:00:00.000Z' } },
    ],
    ['is synchronous', ({ respond }) => respond(0), { status: 'triggered', data: 0 }],
    [
      'rejects',
      () => pause().then(() => Promise.reject(new Error('Down'))),
      { status: 'error', message: 'Down' },
    ],
    [
      'throws an ActionError',
      () => Promise.reject(new ActionError('taken', { message: 'No', fields: { name: 'Taken' } })),
      { status: 'error', code: 'taken', message: 'No', fields: { name: 'Taken' } },
    ],
    [
      'responds with too much',
      async ({ respond }) => respond('x'.repeat(64_001)),
      { status: 'success', message: expect.stringContaining('64 kB') },
    ],
    [
      'responds with what is not JSON',
      async ({ respond }) => respond(circular),
      { status: 'success', message: expect.stringContaining('not JSON') },
    ],
  ])('when the handler %s', async ([, onAction, outcome]) => {
    render(
      <ButtonBase action="go" onAction={onAction} onError={() => {}}>
        Go
      </ButtonBase>,
      { wrapper: StrictMode },
    );
    expect(await createAgent().trigger('go')).toEqual(outcome);
  });

  test('a handler that catches its failure, sets the error state and resolves is an error, each time', async () => {
    function Caught() {
      const [state, setState] = useState();
      return (
        <ButtonBase action="go" state={state} onAction={() => pause().then(() => setState('error'))}>
          Go
        </ButtonBase>
      );
    }
    render(<Caught />);
    const agent = createAgent();
    expect([(await agent.trigger('go')).status, (await agent.trigger('go')).status]).toEqual([
      'error',
      'error',
    ]);
  });

  test('a state that the app drives is followed to its end', async () => {
    function Driven() {
      const [state, setState] = useState();
      return (
        <ButtonBase
          action="go"
          state={state}
          onClick={() => [setState('loading'), setTimeout(setState, 120, 'success')]}
        >
          Go
        </ButtonBase>
      );
    }
    render(<Driven />);
    expect(await createAgent().trigger('go')).toEqual({ status: 'success' });
  });

  test.for(['id', 'index'])(
    'one that deletes its own row, with rows keyed by %s, is still delivered',
    async (keyedBy) => {
      function Users() {
        const [users, setUsers] = useState([0, 1]);
        async function remove(id, { respond }) {
          setUsers(users.filter((user) => user !== id));
          await pause();
          respond({ deleted: id });
        }
        return (
          <TableBase id="users" entity="user">
            {users.map((id, index) => (
              <TableRow key={keyedBy === 'id' ? id : index} entityId={id}>
                <TableCell>
                  <ButtonBase action="remove" onAction={(context) => remove(id, context)}>
                    Remove
                  </ButtonBase>
                </TableCell>
              </TableRow>
            ))}
          </TableBase>
        );
      }
      render(<Users />);
      const agent = createAgent();
      expect(await agent.trigger({ action: 'remove', entityId: 0 })).toEqual({
        status: 'success',
        data: { deleted: 0 },
      });
      expect(agent.getAvailableActions()).toMatchObject([{ id: 'remove-1', state: 'idle' }]);
    },
  );

  test('a secret in respond data is redacted, under any key', async () => {
    render(
      <>
        <input name="pin" type="password" aria-label="PIN" />
        <ButtonBase
          action="go"
          onAction={async ({ respond }) => respond({ id: '4821', deep: [{ name: 4821 }], 4821: 1 })}
        >
          Go
        </ButtonBase>
      </>,
    );
    const outcomes = await createAgent().run([{ fill: null, values: { pin: 4821 } }, { trigger: 'go' }]);
    expect(outcomes[1].data).toEqual({ id: '[redacted]', deep: [{ name: '[redacted]' }], '[redacted]': 1 });
  });
});

describe('controlled fields', () => {
  function Stars({ value, onValueChange, ...props }) {
    return <div {...useField({ name: 'stars', label: 'Stars', value, onValueChange, ...props })} />;
  }

  function Everything({ onState, onSend, accepts = () => true }) {
    const [state, setState] = useState({
      text: '',
      number: '',
      date: '',
      select: 'a',
      multi: [],
      check: false,
      radio: 'a',
      stars: 'one',
    });
    const set = (name, value) => accepts(value) && setState((now) => ({ ...now, [name]: value }));
    const bind = (name, read = (target) => target.value) => ({
      name,
      'aria-label': name,
      onChange: ({ target }) => set(name, read(target)),
    });
    const options = ['a', 'b', 'c'].map((value) => <option key={value}>{value}</option>);
    onState(state);
    return (
      <FormBase
        id="f"
        onSubmit={(event) => [
          event.preventDefault(),
          onSend([...new URLSearchParams(new FormData(event.currentTarget))].join(' ')),
        ]}
      >
        <input {...bind('text')} value={state.text} />
        <input {...bind('number')} type="number" step="any" value={state.number} />
        <input {...bind('date')} type="date" value={state.date} />
        <select {...bind('select')} value={state.select}>
          {options}
        </select>
        <select
          {...bind('multi', (target) => [...target.selectedOptions].map(({ value }) => value))}
          multiple
          value={state.multi}
        >
          {options}
        </select>
        <input {...bind('check', (target) => target.checked)} type="checkbox" checked={state.check} />
        {['a', 'b'].map((value) => (
          <input key={value} {...bind('radio')} type="radio" value={value} checked={state.radio === value} />
        ))}
        <Stars
          value={state.stars}
          onValueChange={(value) => set('stars', value)}
          options={[
            { value: 'one', label: '1' },
            { value: 'two', label: 'Two stars' },
          ]}
        />
      </FormBase>
    );
  }

  const VALUES = {
    text: 'hi',
    number: '1.5',
    date: '2026-03-04',
    select: 'b',
    multi: ['a', 'c'],
    check: true,
    radio: 'b',
    stars: 'two',
  };

  test('React state, the DOM and the submitted data agree', async () => {
    const [onState, onSend] = [vi.fn(), vi.fn()];
    render(<Everything onState={onState} onSend={onSend} />);
    const agent = createAgent();
    expect(await agent.submit('f', { ...VALUES, stars: 'two STARS' })).toEqual({ status: 'triggered' });
    expect(onState).toHaveBeenLastCalledWith(VALUES);
    // A custom field adds its value on the `formdata` event, which jsdom does not have.
    const custom = 'FormDataEvent' in window ? ' stars,two' : '';
    expect(onSend.mock.calls).toEqual([
      [`text,hi number,1.5 date,2026-03-04 select,b multi,a multi,c check,on radio,b${custom}`],
    ]);
    expect(agent.getFormSchema('f').fields.map(({ value }) => value)).toEqual(
      Object.values({ ...VALUES, number: 1.5 }),
    );
  });

  test('when onChange rejects a value, it is refused with what the field holds, and nothing is submitted', async () => {
    const onSend = vi.fn();
    render(<Everything onState={() => {}} onSend={onSend} accepts={() => false} />);
    const { code, fields } = await createAgent().submit('f', VALUES);
    expect([code, Object.keys(fields), fields.select]).toEqual([
      'invalid-input',
      Object.keys(VALUES),
      'The field did not take it, and holds "a".',
    ]);
    expect(onSend).not.toHaveBeenCalled();
  });

  test('a sensitive custom control is filled and read back with no value in the DOM', async () => {
    function Pin() {
      const [value, setValue] = useState('');
      return (
        <Stars
          sensitive
          value={value}
          onValueChange={setValue}
          data-testid="pin"
          data-length={value.length}
        />
      );
    }
    render(<Pin />);
    expect(await createAgent().fill(null, { stars: 'zq81' })).toEqual({ status: 'success' });
    expect(screen.getByTestId('pin').dataset.length).toBe('4');
    expect(document.body.innerHTML).not.toContain('zq81');
  });
});

describe('createAgent', () => {
  test('a new agent has none of the last one’s options or events', async () => {
    render(
      <ButtonBase action="go" risk="high">
        Go
      </ButtonBase>,
    );
    expect((await createAgent({ confirm: () => true }).trigger('go')).status).toBe('triggered');
    const next = createAgent();
    expect(next.getRecentEvents()).toEqual([]);
    expect((await next.trigger('go')).code).toBe('confirmation-required');
  });

  test('calls that overlap cause no act() warning, and leave React expecting act() again', async () => {
    render(
      ['a', 'b'].map((name) => (
        <ButtonBase key={name} action={name} onAction={pause}>
          Go
        </ButtonBase>
      )),
    );
    const agent = createAgent();
    expect(await Promise.all([agent.trigger('a'), agent.trigger('b')])).toEqual([
      { status: 'success' },
      { status: 'success' },
    ]);
    expect(globalThis.IS_REACT_ACT_ENVIRONMENT).toBe(true);
  });
});
