import { within } from '@testing-library/dom';
import { describe, expect, it } from 'vitest';
import { mountHtml } from '../../../../test/mountHtml.js';
import {
  findByAction,
  findByAiId,
  findByEntity,
  getAllByAction,
  getAllByEntity,
  getByAction,
  getByAiId,
  getByEntity,
  queryAllByAiId,
  queryByAction,
  queryByEntity,
} from '../index.js';

const row = (id) => `
  <tr id="row-${id}" data-ai-entity-id="${id}">
    <td><button id="ban-${id}" data-ai-id="ban-${id}" data-ai-action="ban" data-ai-entity="user" data-ai-entity-id="${id}"></button></td>
  </tr>`;

const page = () =>
  mountHtml(`
    <table id="users" data-ai-section="team" data-ai-entity="user">${row(0)}${row(1)}</table>
    <form data-ai-action="invite"><button id="invite" data-ai-action="invite"></button></form>`);

const ids = (elements) => elements.map(({ id }) => id);

describe('by action', () => {
  it('tells twins apart by record and by section', () => {
    const root = page();
    expect(ids(getAllByAction(root, 'ban', { section: 'team' }))).toEqual(['ban-0', 'ban-1']);
    expect(getByAction(root, 'ban', { entityId: 0 }).id).toBe('ban-0');
    expect(queryByAction(root, 'ban', { section: 'billing' })).toBeNull();
  });

  it('prefers a submit button to its form', () => {
    expect(getByAction(page(), 'invite').id).toBe('invite');
  });

  it('says what there is when it finds none', () => {
    expect(() => getByAction(page(), 'bann')).toThrow(
      /no action "bann"\.\nActions here:\n {2}"ban" on record "0" in section "team"\n.*findByAction/s,
    );
  });

  it('says how to choose when it finds several', () => {
    expect(() => getByAction(page(), 'ban')).toThrow(/record "0".*record "1".*Pass \{ entityId \}/s);
  });

  it('bounds the list', () => {
    const root = mountHtml(`<table>${Array.from({ length: 25 }, (_, id) => row(id)).join('')}</table>`);
    expect(() => getByAction(root, 'x')).toThrow('and 5 more');
  });
});

describe('by entity', () => {
  it('gives the rows, and neither their table nor their buttons', () => {
    const root = page();
    expect(ids(getAllByEntity(root, 'user'))).toEqual(['row-0', 'row-1']);
    expect(getByEntity(root, 'user', 0).id).toBe('row-0');
    expect(queryByEntity(root, 'order', 0)).toBeNull();
  });

  it('passes over a control in a portal, unless the record has no container', () => {
    page();
    mountHtml(`<b data-ai-action="edit" data-ai-entity="user" data-ai-entity-id="1"></b>
      <b id="alone" data-ai-action="edit" data-ai-entity="user" data-ai-entity-id="9"></b>`);
    expect(ids(getAllByEntity(document.body, 'user'))).toEqual(['row-0', 'row-1', 'alone']);
  });

  it('says what there is', () => {
    expect(() => getByEntity(page(), 'user', 7)).toThrow(
      /no record "user" with the id "7".*"user" with the id "1"/s,
    );
    expect(() => getByEntity(page(), 'user')).toThrow('Pass the record id');
  });
});

describe('by id', () => {
  it('says what there is', () => {
    expect(() => getByAiId(page(), 'ban')).toThrow('Ids here:\n  "ban-0"\n  "ban-1"');
    page();
    expect(() => getByAiId(document.body, 'ban-0')).toThrow('Give each its own');
  });

  it('looks into open shadow roots', () => {
    const root = mountHtml('<p></p>');
    root.firstElementChild.attachShadow({ mode: 'open' }).innerHTML = '<b id="in" data-ai-id="deep"></b>';
    expect(ids(queryAllByAiId(root, 'deep'))).toEqual(['in']);
  });
});

it.each(['a"b]\\ c/é😀', 0, '*', '__proto__', 'a\nb', 'a '])('waits for and finds the id %j', async (id) => {
  const root = mountHtml(
    '<b data-ai-id="other" data-ai-action="open" data-ai-entity="file" data-ai-entity-id="a"></b>',
  );
  const found = Promise.all([
    findByAiId(root, id),
    findByEntity(root, 'file', id),
    findByAction(root, 'open', { entityId: id }),
  ]);
  const element = document.createElement('button');
  Object.assign(element.dataset, { aiId: id, aiAction: 'open', aiEntity: 'file', aiEntityId: id });
  root.append(element);
  for (const each of await found) expect(each).toBe(element);
});

it('binds to a container as Testing Library does', () => {
  expect(within(page(), { getByAiId }).getByAiId('ban-1').id).toBe('ban-1');
});

it('names the slip of leaving out the container', () => {
  expect(() => getByAction('save')).toThrow('needs an element, but got string');
});

it('an action in a closed menu is not found, and the failure says why', () => {
  document.body.innerHTML = `<button data-ai-action="open-menu" data-ai-reveals='["archive"]'>More</button>`;
  expect(() => getByAction(document.body, 'archive')).toThrow('Open that first');
  expect(() => getByAction(document.body, 'other')).toThrow('Use one of those');
});
