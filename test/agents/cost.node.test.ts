import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { measure, nameToDelete, newUser, serveAdmin, tasks } from './admin/tasks.js';
import { buildCommand, checkout } from './buildCommand.js';
import { connectClient, revisions, yes } from './connectClient.js';

/** What @playwright/mcp 0.0.86 takes for each task, with its tool list, scripted as cheaply as its page tools allow. */
const peer = { create: 5234, delete: 4914 };

/** The table in the docs is right to within a tenth. */
function expectDocumented(task, rows, total) {
  const lines = readFileSync(join(checkout, 'docs/performance.md'), 'utf8').split('\n');
  const cells = lines.find((line) => line.startsWith(`| ${task} `)).split('|');
  const documented = Number(cells[rows === 50 ? 3 : 4].replace(',', ''));
  expect(
    Math.abs(total / documented - 1),
    `${total}, against the figure in docs/performance.md`,
  ).toBeLessThan(0.1);
}

let built, admin;
beforeAll(async () => {
  [built, admin] = await Promise.all([buildCommand(), serveAdmin()]);
});
afterAll(async () => {
  built.remove();
  await admin.close();
});

describe.for([50, 1000])('on an admin page of %i rows', (rows) => {
  let mcp;
  beforeAll(async () => {
    mcp = await connectClient(built.bin, [`${admin.url}/?rows=${rows}`], {
      answer: yes,
      revision: revisions[0],
    });
    return mcp.close;
  });
  const find = async (query) => (await mcp.call('read_page', { query })).tables[0];

  test('the page is the one that the figures are about', async () => {
    const { navigation, forms, tables, omitted } = await mcp.call('read_page');
    expect([navigation.length, forms[0].fields.length, tables[0].rowActions.length]).toEqual([8, 6, 2]);
    expect(omitted).toEqual([expect.stringContaining(`${rows - 20} more rows`)]);
  });

  test('deleting a row by name, verified, takes two calls and 40% of the tokens', async () => {
    const name = nameToDelete(rows);
    const { calls, total } = await measure(mcp.client, (call) => tasks.delete(call, rows));
    expect(calls.map(({ result }) => JSON.parse(result))).toMatchObject([
      { tables: [{ columns: ['Name', 'Email', 'Role'], rows: [{ cells: expect.arrayContaining([name]) }] }] },
      { status: 'success', changes: { statuses: [`Deleted ${name}.`] } },
    ]);
    expect(await find(name)).toMatchObject({ rows: [], totalRows: rows - 1 });
    expect(total).toBeLessThanOrEqual(peer.delete * 0.4);
    expectDocumented('Delete', rows, total);
  });

  test('filling and submitting the form, verified, takes one call and 40% of the tokens', async () => {
    const { calls, total } = await measure(mcp.client, tasks.create);
    expect(calls.map(({ result }) => JSON.parse(result))).toMatchObject([
      { status: 'success', changes: { statuses: [`Created ${newUser.name}.`] } },
    ]);
    expect((await find(newUser.name)).rows[0].cells).toEqual([newUser.name, newUser.email, newUser.role]);
    expect(total).toBeLessThanOrEqual(peer.create * 0.4);
    expectDocumented('Fill', rows, total);
  });
});
