import { describe, expect, test, vi } from 'vitest';
import { $, ids, mount } from './mount.js';

describe('the screen', () => {
  test('a bare page has an empty context', () => {
    const runtime = mount('<p>Hello</p>');
    expect(runtime.getScreenContext()).toEqual({ screen: '', entity: null, entityId: null, sections: [] });
    expect(runtime.snapshot()).toEqual({ screen: '' });
  });

  test('it is the visible one, with its record and each visible section once', () => {
    const runtime = mount(`
      <main data-ai-role="screen" data-ai-screen="old" hidden></main>
      <main data-ai-role="screen" data-ai-screen="profile" data-ai-entity="user" data-ai-entity-id="7">
        <div data-ai-section="about"><button data-ai-action="a" data-ai-section="about">A</button></div>
        <div data-ai-role="section" data-ai-id="billing"></div>
        <div data-ai-section="closed" hidden></div><div data-ai-section="private" data-ai-hidden="true"></div>
      </main>`);
    expect(runtime.getScreenContext()).toEqual({
      screen: 'profile',
      entity: 'user',
      entityId: '7',
      sections: ['about', 'billing'],
    });
  });

  test('each visible record is listed once', () => {
    const runtime = mount(`
      <div data-ai-section="list" data-ai-entity="user">
        <p data-ai-entity-id="1"><button data-ai-action="a" data-ai-entity="user" data-ai-entity-id="1">A</button></p>
        <p data-ai-entity="order" data-ai-entity-id="1"></p><p data-ai-entity-id="2" hidden></p><p data-ai-entity-id="3" data-ai-hidden></p>
      </div>`);
    expect(runtime.getVisibleEntities()).toEqual([
      { entity: 'user', entityId: '1', section: 'list' },
      { entity: 'order', entityId: '1', section: 'list' },
    ]);
  });
});

describe('actions', () => {
  test('they come in document order as plain JSON, with what they inherit', () => {
    const runtime = mount(`
      <section data-ai-section="admin" data-ai-entity="user" data-ai-entity-id="7" data-ai-scope="tenant" data-ai-required-roles='["admin"]'>
        <button data-ai-id="b" data-ai-action="ban" data-ai-state="loading" data-ai-risk="high" data-ai-side-effects='["Email"]'>Ban</button>
        <button data-ai-action="add-order" data-ai-entity="order" data-ai-label="New order">+</button>
      </section>
      <form data-ai-action="not-listed"></form>`);
    const shared = { section: 'admin', scope: 'tenant', requiredRoles: ['admin'] };
    expect(runtime.getAvailableActions()).toStrictEqual([
      {
        ...shared,
        id: 'b',
        action: 'ban',
        state: 'loading',
        label: 'Ban',
        entity: 'user',
        entityId: '7',
        risk: 'high',
        sideEffects: ['Email'],
        confirmationRequired: true,
      },
      { ...shared, id: 'add-order', action: 'add-order', state: 'idle', label: 'New order', entity: 'order' },
    ]);
  });

  test.for([
    '<button disabled ACTION>x</button>',
    '<button aria-disabled="true" ACTION>x</button>',
    '<button data-ai-state=" Disabled " ACTION>x</button>',
    '<fieldset disabled><button ACTION>x</button></fieldset>',
    '<button hidden ACTION>x</button>',
    '<div style="display:none"><button ACTION>x</button></div>',
    '<div style="visibility:hidden"><button ACTION>x</button></div>',
    '<div aria-hidden="true"><button ACTION>x</button></div>',
    '<div inert><button ACTION>x</button></div>',
    '<details><summary>More</summary><button ACTION>x</button></details>',
    '<dialog><button ACTION>x</button></dialog>',
    '<button ACTION>x</button><div role="dialog" aria-modal="true">Wait</div>',
  ])('%s is neither listed nor triggered', async (html) => {
    const runtime = mount(html.replace('ACTION', 'data-ai-action="go"'));
    expect(ids(runtime)).toEqual([]);
    expect(await runtime.trigger('go')).toMatchObject({ status: 'refused', code: 'unavailable' });
  });

  test('a loading one is listed even while it is natively disabled', () => {
    expect(ids(mount('<button disabled data-ai-action="go" data-ai-state="loading">x</button>'))).toEqual([
      'go',
    ]);
  });

  test('only what is in the top modal is listed, and a closed one blocks nothing', () => {
    const runtime = mount(`<button data-ai-action="page">x</button>
      <div aria-modal="true" id="outer"><button data-ai-action="outer">x</button>
        <div aria-modal="true" id="inner"><button data-ai-action="inner">x</button></div></div>`);
    expect(ids(runtime)).toEqual(['inner']);
    $('#inner').hidden = true;
    expect(ids(runtime)).toEqual(['outer']);
    $('#outer').hidden = true;
    expect(ids(runtime)).toEqual(['page']);
  });

  test('a menu that a modal has portalled out of itself is in reach', () => {
    const runtime =
      mount(`<div aria-modal="true"><button data-ai-action="more" aria-controls="m">x</button></div>
      <div role="menu" id="m"><div role="menuitem" data-ai-action="copy">x</div></div>
      <div role="menu" id="other"><div role="menuitem" data-ai-action="behind">x</div></div>`);
    expect(ids(runtime)).toEqual(['more', 'copy']);
  });

  test.for([
    ['<button ACTION aria-label="Close">×</button>', 'Close'],
    ['<h2 id="t">Order</h2><button ACTION aria-labelledby="t me" id="me">Open</button>', 'Order Open'],
    [
      '<button ACTION>\n <span aria-hidden="true">★</span> Save <b>now</b><i hidden>no</i></button>',
      'Save now',
    ],
    ['<button ACTION><img alt="Print"></button>', 'Print'],
    ['<input type="submit" value="Send" ACTION>', 'Send'],
    ['<button ACTION title="Help"></button>', 'Help'],
  ])('%s is named %s', ([html, label]) => {
    expect(mount(html.replace('ACTION', 'data-ai-action="go"')).getAvailableActions()[0].label).toBe(label);
  });

  test('untidy values read as clean ones, record ids stay exact, and a malformed one breaks nothing', () => {
    const runtime = mount(`<p data-ai-entity=" user " data-ai-entity-id="A b">
      <button data-ai-role=" ACTION" data-ai-action=" save " data-ai-state="LOADING " data-ai-risk=" Low" data-ai-idempotent="TRUE"
        data-ai-side-effects="[oops" data-ai-rate-limit="5 / Minute">x</button></p>`);
    expect(runtime.getAvailableActions()).toEqual([
      {
        id: 'save-A b',
        action: 'save',
        state: 'loading',
        section: null,
        label: 'x',
        entity: 'user',
        entityId: 'A b',
        risk: 'low',
        idempotent: true,
        rateLimit: '5/minute',
      },
    ]);
  });

  test('open shadow roots are read in rendered order, and inherit from their host', async () => {
    const runtime = mount(
      '<div data-ai-entity="user" data-ai-entity-id="1"><button data-ai-action="slotted">x</button><button slot="none" data-ai-action="unslotted">x</button></div>',
    );
    $('div').attachShadow({ mode: 'open' }).innerHTML =
      '<button data-ai-action="first">x</button><slot></slot><button data-ai-action="last">x</button>';
    expect(ids(runtime)).toEqual(['first-1', 'slotted-1', 'last-1']);
    const last = $('div').shadowRoot.lastElementChild;
    last.addEventListener('click', () => last.setAttribute('data-ai-state', 'success'));
    expect(await runtime.trigger('last')).toEqual({ status: 'success' });
  });
});

describe('forms', () => {
  test('a wrapper with its control is one field, so is a radio group, and plain named controls count', () => {
    const runtime = mount(`
      <form data-ai-role="form" data-ai-id="pay" data-ai-action="pay-bill">
        <div data-ai-role="field" data-ai-id="amount" data-ai-field-type="number" data-ai-field-format="currency" data-ai-required="true">
          <label for="a">Amount</label><input id="a" name="amount" value="1,250.50" min="1" max="5000"></div>
        <fieldset><legend>Speed</legend>
          <label><input type="radio" name="speed" value="s" checked> Slow</label><label><input type="radio" name="speed" value="f" disabled> Fast</label></fieldset>
        <label>Code <input name="id" pattern="[A-Z]+" maxlength="4" aria-invalid="true" aria-describedby="e"></label><p id="e">Unknown code</p>
        <label>Country <select name="action"><option value="de">Germany</option></select></label>
        <input type="hidden" name="token" value="t"><input name="unseen" hidden><input>
        <button data-ai-id="send" data-ai-action="pay-bill">Pay</button>
      </form>`);
    const idle = { required: false, state: 'idle' };
    expect(runtime.getFormSchema('pay')).toStrictEqual({
      id: 'pay',
      action: 'pay-bill',
      state: 'idle',
      submitAction: 'send',
      fields: [
        {
          ...idle,
          id: 'amount',
          name: 'amount',
          type: 'number',
          required: true,
          label: 'Amount',
          value: 1250.5,
          format: 'currency',
          min: 1,
          max: 5000,
        },
        {
          ...idle,
          id: 'pay-speed',
          name: 'speed',
          type: 'radio',
          label: 'Speed',
          value: 's',
          options: [
            { value: 's', label: 'Slow' },
            { value: 'f', label: 'Fast', disabled: true },
          ],
        },
        {
          ...idle,
          id: 'pay-id',
          name: 'id',
          type: 'text',
          label: 'Code',
          value: '',
          state: 'error',
          error: 'Unknown code',
          pattern: '[A-Z]+',
          maxLength: 4,
        },
        {
          ...idle,
          id: 'pay-action',
          name: 'action',
          type: 'select',
          label: 'Country',
          value: 'de',
          options: [{ value: 'de', label: 'Germany' }],
        },
      ],
    });
    expect(ids(runtime)).toEqual(['send']);
    expect(runtime.getFormSchema('pay-bill').id).toBe('pay');
  });

  test('an unknown, invisible or unannotated form is null', () => {
    const runtime = mount(
      '<form data-ai-id="closed" hidden><input name="a"></form><form id="plain"><input name="a"></form>',
    );
    expect(['nope', 'closed', 'plain'].map((id) => runtime.getFormSchema(id))).toEqual([null, null, null]);
  });

  test('a control or a button may belong to a form through its form attribute', () => {
    const runtime = mount(
      '<form id="f" data-ai-role="form" data-ai-risk="high"></form><input form="f" name="a"><button form="f" data-ai-action="go">x</button>',
    );
    expect(runtime.getFormSchema('f')).toMatchObject({ submitAction: 'go', fields: [{ name: 'a' }] });
    expect(runtime.getAvailableActions()).toMatchObject([{ confirmationRequired: true }]);
  });
});

test('finding a label does not search the page for each control', () => {
  const runtime = mount(`<label for="a">Name</label><button id="a" data-ai-action="a"></button>
    <label>Wrapped <button data-ai-action="b"></button></label><button data-ai-action="c" title="Edit"></button>`);
  const labels = vi.spyOn(HTMLButtonElement.prototype, 'labels', 'get');
  expect(runtime.getAvailableActions().map(({ label }) => label)).toEqual(['Name', 'Wrapped', 'Edit']);
  expect(labels).not.toHaveBeenCalled();
  labels.mockRestore();
});

test.for(['', '<dialog>Sure?</dialog>'])('a modal that holds only "%s" blocks nothing', (inside) => {
  const runtime = mount(`<button data-ai-action="go">x</button><div data-ai-role="modal"> ${inside}</div>`);
  expect(ids(runtime)).toEqual(['go']);
});

test('choices that a person cannot see are not listed, and take no others with them', () => {
  const runtime = mount(`<form data-ai-id="f">
    <select name="a"><option>1</option><option style="display: none">2</option><optgroup hidden><option>3</option></optgroup></select>
    <input type="radio" name="b" value="4" data-ai-hidden="true" data-ai-label="Staff"><input type="radio" name="b" value="5"></form>`);
  const { fields } = runtime.getFormSchema('f');
  expect(fields.map(({ label, options }) => [label, ...options.map(({ value }) => value)])).toEqual([
    ['a', '1'],
    ['b', '5'],
  ]);
});
