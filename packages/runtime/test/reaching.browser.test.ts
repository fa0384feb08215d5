import { describe, expect, test, vi } from 'vitest';
import { $, mount } from './mount.js';

describe('an action behind a closed control', () => {
  /** Two rows whose menus load their items a moment after they open. */
  function menus(options, items = '<button data-ai-action="remove" data-ai-risk="high">x</button>') {
    const row = (id) => `<div data-ai-entity="user" data-ai-entity-id="${id}"><p></p>
      <button data-ai-action="more" aria-expanded="false" data-ai-reveals='["remove",{"action":"ban","state":"disabled","disabledReason":"Admin"}]'>x</button></div>`;
    const runtime = mount(`<main>${row(1)}${row(2)}</main>`, options);
    const ran = [];
    $('main').addEventListener('click', ({ target }) => {
      const record = target.closest('div');
      ran.push(`${target.dataset.aiAction} ${record.dataset.aiEntityId}`);
      if (target.dataset.aiAction !== 'more') return;
      const isOpen = (target.ariaExpanded = String(target.ariaExpanded === 'false')) === 'true';
      setTimeout(() => (record.firstElementChild.innerHTML = isOpen ? items : ''), isOpen ? 80 : 0);
    });
    return { runtime, ran };
  }

  test('is reached in one step, and both controls pass the gate', async () => {
    const allow = vi.fn(() => true);
    const { runtime, ran } = menus({ allow, confirm: () => true });
    expect(await runtime.trigger({ action: 'remove', entityId: 2 })).toMatchObject({
      status: 'triggered',
      confirmed: true,
    });
    expect([ran, allow.mock.calls.map(([{ action }]) => action)]).toEqual([
      ['more 2', 'remove 2'],
      ['more', 'remove'],
    ]);
  });

  test('goes by its own guard, whatever the closed control said, and a no closes the menu again', async () => {
    const { runtime, ran } = menus({ confirm: () => false });
    expect((await runtime.trigger('remove-1')).code).toBe('declined');
    expect(ran).toEqual(['more 1', 'more 1']);
  });

  test.for([
    ['remove', {}, 'ambiguous'],
    ['ban-1', {}, 'unavailable'],
    ['remove-1', { allow: ({ action }) => action !== 'more' }, 'not-allowed'],
  ])('%s opens nothing when it is refused', async ([target, options, code]) => {
    const { runtime, ran } = menus(options);
    expect([(await runtime.trigger(target)).code, ran]).toEqual([code, []]);
  });

  test('that never appears is refused', async () => {
    const { runtime } = menus({}, '');
    expect(await runtime.trigger('remove-1', { timeout: 200 })).toMatchObject({ code: 'unavailable' });
  });
});

describe('scroll', () => {
  const items = (from, to) =>
    Array.from(
      { length: to - from },
      (_, at) => `<p data-ai-entity-id="${from + at}" style="height:40px;margin:0">x</p>`,
    ).join('');
  const shown = (runtime) => runtime.getVisibleEntities().map(({ entityId }) => Number(entityId));

  test.for(['feed', 'post', null])('%s waits for more of a list, and says when there is none', async (id) => {
    const runtime = mount(
      `<div data-ai-section="feed" data-ai-entity="post" style="height:200px;overflow:auto">${items(0, 10)}</div>`,
    );
    const list = $('div');
    list.addEventListener('scroll', () => {
      if (list.ariaBusy === 'true' || list.children.length > 10) return;
      list.ariaBusy = 'true';
      setTimeout(() => [list.insertAdjacentHTML('beforeend', items(10, 15)), (list.ariaBusy = 'false')], 80);
    });
    expect(await runtime.scroll(id)).toEqual({
      status: 'success',
      message: expect.stringMatching(/^5 more/),
    });
    if (id === null) expect((await runtime.run([{ scroll: id }]))[0].message).toContain('The end is reached');
  });

  test('skips no row of a windowed list', async () => {
    const runtime = mount(
      '<div data-ai-section="feed" data-ai-entity="post" style="height:200px;overflow:auto"></div>',
    );
    const list = $('div');
    const render = () => {
      const first = Math.floor(list.scrollTop / 40);
      const last = Math.min(20, first + 7);
      list.innerHTML = `<div style="box-sizing:border-box;height:800px;padding-top:${first * 40}px">${items(first, last)}</div>`;
    };
    list.addEventListener('scroll', render);
    render();
    const seen = new Set(shown(runtime));
    for (let turn = 0; turn < 3; turn++)
      await runtime.scroll('feed').then(() => shown(runtime).forEach((id) => seen.add(id)));
    expect(seen.size).toBe(20);
  });

  test('is refused for an unknown id or by the policy, and tells of a load that fails', async () => {
    const html = `<div data-ai-section="feed" data-ai-entity="post" style="height:80px;overflow:auto">${items(0, 5)}</div>`;
    const allow = vi.fn(() => true).mockReturnValueOnce(false);
    const runtime = mount(html, { allow });
    expect((await runtime.scroll('nope')).message).toContain('"feed", "post"');
    expect([(await runtime.scroll('feed')).code, $('div').scrollTop]).toEqual(['not-allowed', 0]);
    $('div').addEventListener('scroll', () => ($('div').dataset.aiState = 'error'));
    expect((await runtime.scroll('feed')).status).toBe('error');
  });
});
