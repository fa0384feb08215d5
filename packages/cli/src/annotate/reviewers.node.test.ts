import { json } from 'node:stream/consumers';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { serveRoutes } from '../../../../test/agents/serveRoutes.js';
import { read, save, saved, unsure } from '../../../../test/cli/annotations.js';
import { cortexui, file, folder, outputOf, refusalOf } from '../../../../test/cli/runCli.js';

const person = vi.hoisted(() => ({ answers: [], shown: [] }));
vi.mock('@clack/prompts', () => {
  const answer = async ({ initialValue }) => person.answers.shift() ?? initialValue;
  return { select: answer, text: answer, outro() {}, log: { step: (text) => person.shown.push(text) } };
});
afterEach(() => vi.unstubAllEnvs());

describe('in a terminal', () => {
  async function review(dir, answers) {
    Object.assign(person, { answers, shown: [] });
    const streams = [process.stdin, process.stdout];
    const before = streams.map(({ isTTY }) => isTTY);
    for (const stream of streams) stream.isTTY = true;
    await outputOf('annotate', dir, '--no-backup').finally(() =>
      streams.forEach((stream, index) => (stream.isTTY = before[index])),
    );
    return read(dir, 'a.tsx').match(/(?<=data-ai-(action|entity-id|risk)=.)[\w.-]+/g);
  }
  const buttons = ['Save', 'Search', 'Print', 'Copy'].map((label) => `<button>${label}</button>`).join('');
  const app = () =>
    folder({
      'cortexui.config.json': '{}',
      'a.tsx': `<>${buttons}{tags.map((tag) => <button>Delete</button>)}</>`,
    });

  test('it accepts, rejects for good, edits, skips, and asks for the id of a row', async () => {
    const dir = app();
    const edit = ['edit', 'print-label', undefined, undefined, undefined, 'medium', 'accept'];
    expect(await review(dir, ['accept', 'reject', ...edit, 'skip', 'accept', 'tag.key'])).toEqual([
      'save',
      'low',
      'print-label',
      'medium',
      'delete-tag',
      'tag.key',
      'high',
    ]);
    await review(dir, ['skip']);
    expect(person.shown).toEqual([expect.stringContaining('data-ai-action="copy"')]);
  });

  test('"accept all" leaves what has a question, and stopping keeps what was accepted', async () => {
    expect(await review(app(), ['skip', 'all'])).toEqual(['search', 'none', 'print', 'none', 'copy', 'none']);
    expect(await review(app(), ['accept', Symbol('Ctrl+C')])).toEqual(['save', 'low']);
  });
});

describe('--ai', () => {
  /** Runs with both SDKs pointed at a local server, which gives `reply` as the model's text. */
  async function withModel(jsx, reply, ...flags) {
    const received = [];
    const server = await serveRoutes({
      '*': async (request, response) => {
        received.push({ url: request.url, body: await json(request) });
        const text = typeof reply === 'string' ? reply : JSON.stringify({ answers: [{ id: 0, ...reply }] });
        response.writeHead(reply === 401 ? 401 : 200, { 'content-type': 'application/json' });
        response.end(
          JSON.stringify({ choices: [{ message: { content: text } }], content: [{ type: 'text', text }] }),
        );
      },
    });
    onTestFinished(server.close);
    for (const name of ['OPENAI', 'ANTHROPIC']) {
      vi.stubEnv(`${name}_BASE_URL`, server.url);
      vi.stubEnv(`${name}_API_KEY`, 'test');
    }
    const path = file(`<>${save}${jsx}</>`, 'a.tsx');
    return { ...(await cortexui('annotate', path, '--yes', '--ai', ...flags)), received, text: read(path) };
  }
  const answer = {
    name: 'restart-job',
    entity: 'job',
    type: 'mutate',
    risk: 'low',
    sure: true,
    reason: 'A guess.',
  };

  test.for([
    ['openai', '/chat/completions'],
    ['anthropic', '/v1/messages'],
  ])('sends %s only the unsure element, and prints what it sends', async ([provider, url]) => {
    const { received, stderr, text } = await withModel(
      unsure,
      { ...answer, name: 'tune-job' },
      '--ai-provider',
      provider,
      '--ai-model',
      'small',
    );
    expect(received).toMatchObject([{ url, body: { model: 'small' } }]);
    const { elements } = JSON.parse(received[0].body.messages.at(-1).content);
    expect(elements).toEqual([
      { id: 0, kind: 'button', element: expect.stringContaining('Frobnicate'), calls: ['zap'] },
    ]);
    expect(stderr).toMatch(/Sending 1 unsure element to small at 127\.0\.0\.1/);
    expect(stderr).toContain(JSON.stringify(elements[0]));
    expect(text).toContain(
      'data-ai-action="tune-job" data-ai-entity="job" data-ai-action-type="mutate" data-ai-risk="low">Frobnicate',
    );
  });

  test.for([
    'I cannot say',
    { ...answer, name: '" onClick={x} "' },
    { ...answer, risk: 'tiny' },
    { ...answer, id: 5 },
    { ...answer, sure: false },
  ])('writes nothing from the answer %j', async (reply) => {
    expect((await withModel(unsure, reply)).text).toBe(`<>${saved}${unsure}</>`);
  });

  test.for([
    [unsure, 'wipe-job'],
    ['<Button variant="danger">Frobnicate</Button>', 'tune-job'],
  ])('cannot lower the guard of %s by naming it %s', async ([jsx, name]) => {
    const { text } = await withModel(jsx, { ...answer, name, type: 'read', risk: 'none' });
    expect(text).toMatch(/type="(delete|mutate)" data-ai-risk="high">Frobnicate/);
  });

  test('sends nothing when all is sure, and writes nothing when the server refuses', async () => {
    expect((await withModel('', answer)).received).toEqual([]);
    expect(await withModel(unsure, 401)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('401'),
      text: `<>${save}${unsure}</>`,
    });
    vi.stubEnv('OPENAI_API_KEY', '');
    expect(await refusalOf('annotate', file(save), '--ai')).toContain('Set OPENAI_API_KEY');
  });
});
