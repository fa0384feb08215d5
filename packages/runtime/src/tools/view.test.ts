import { describe, expect, test } from 'vitest';
import { button, mount, rows } from '../../../../test/agents/mountTools.js';
import { getTools } from '../index.js';

describe('a view', () => {
  const page = `<p>Welcome</p>${button('more', 'onclick="this.nextSibling.hidden = false"')}<p hidden>Small print</p>${button('save')}`;
  const steps = [{ trigger: 'save' }, { trigger: 'more' }];

  test('is on the last outcome, and holds only what the caller has not seen', async () => {
    const { tool } = mount(page);
    await tool('read_page').execute();
    const [first, last] = await tool('act').execute({ steps });
    expect(first.view).toBeUndefined();
    expect(last.view.text).toEqual([{ lines: ['Small print'] }]);
    expect((await tool('more').execute()).view).toBeUndefined();
  });

  test('is whole for a caller that has read only a part, whatever another has read, and after a refusal too', async () => {
    const { runtime, tool } = mount(page);
    await tool('read_page').execute();
    const caller = [];
    await getTools(runtime, { caller })[0].execute({ query: 'save' });
    const [refused] = await getTools(runtime, { caller })[1].execute({ steps: [{ trigger: 'none' }] });
    const { actions, text } = runtime.snapshot({ text: true });
    expect(refused).toMatchObject({ code: 'not-found', view: { actions, text } });
  });

  test('of a list that has grown at its end holds the new rows', async () => {
    const items = (from, count) =>
      Array.from(
        { length: count },
        (_, at) => `<li data-ai-entity-id="${from + at}">Note ${from + at}</li>`,
      ).join('');
    const { tool } = mount(`<ul data-ai-entity="note">${items(0, 30)}</ul>`);
    document.addEventListener(
      'scroll',
      () => document.querySelector('ul').insertAdjacentHTML('beforeend', items(30, 25)),
      { once: true },
    );
    await tool('read_page').execute();
    const [{ view }] = await tool('act').execute({ steps: [{ scroll: 'note' }] });
    expect(view.tables[0].rows).toHaveLength(20);
    expect(view.tables[0].rows[0]).toEqual({ id: '30', cells: ['Note 30'] });
    expect(view.omitted.slice(0, 2)).toEqual([
      'The rows of note here are the new ones, from offset 30.',
      '5 more rows of note: pass offset 50, or a query.',
    ]);
  });

  test('has no prose if the app forbids it, through a wrapper of the runtime too', async () => {
    const { runtime } = mount(page, { text: false });
    const [read, act] = getTools({ ...runtime });
    const results = [await act.execute({ steps }), await read.execute()];
    expect(results[0][1].view.actions).toHaveLength(2);
    expect(JSON.stringify(results)).not.toMatch(/Welcome|Small print/);
  });

  test('lacks the unchanged navigation, even if the caller has read nothing', async () => {
    const { tool } = mount(
      `<nav><a href="#a" data-ai-role="nav-item" data-ai-id="home">Home</a></nav>${page}`,
    );
    const [, { view }] = await tool('act').execute({ steps });
    expect(view.actions).toHaveLength(2);
    expect(view.navigation).toBeUndefined();
    expect((await tool('read_page').execute()).navigation).toHaveLength(1);
  });

  test('holds only what a query finds, past the first rows too, and leaves the rest unseen', async () => {
    const { tool } = mount(page + rows(40, () => ''));
    await tool('read_page').execute();
    const [, { view }] = await tool('act').execute({ steps, query: 'person 37' });
    expect(view.tables[0].rows).toMatchObject([{ id: '37' }]);
    expect(view.text).toBeUndefined();
    expect((await tool('save').execute()).view.text).toEqual([{ lines: ['Small print'] }]);
  });

  test('takes no notice of the query once a step has failed', async () => {
    const { tool } = mount(page);
    await tool('read_page').execute();
    const [, { view }] = await tool('act').execute({
      steps: [{ trigger: 'more' }, { trigger: 'none' }],
      query: 'welcome',
    });
    expect(view.text).toEqual([{ lines: ['Small print'] }]);
  });
});
