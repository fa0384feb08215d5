import { describe, expect, test } from 'vitest';
import { setUpClient } from './setUpClient.js';
import { setUpShop } from './setUpShop.js';

const shop = setUpShop();
const { mcp, open } = setUpClient(shop);

describe('what the browser does around the page', () => {
  test('an alert is closed and told', async () => {
    await open('/dialogs');
    expect(await mcp.call('greet')).toMatchObject({
      status: 'success',
      message: 'The page showed an alert: "Hello".',
    });
    expect(await mcp.call('tell_nothing')).toMatchObject({
      message: 'The page showed an alert: "undefined".',
    });
  });

  test.for(['echo', 'echo-ask', 'echo-leave', 'echo-drop', 'echo-frame'])(
    'a secret in a native dialog is redacted: %s',
    async (trigger) => {
      await open('/dialogs');
      const [, outcome] = await mcp.call('act', {
        steps: [{ fill: null, values: { pin: 'hunter"2' } }, { trigger }],
      });
      expect(outcome.message).toMatch(/"(Sent|Keep) \[redacted\]\??"/);
    },
  );

  /** Takes the steps, and reads on until a result has the text. Gives all that was told. */
  async function actUntilTold(steps, text) {
    const textOf = async (name, input) =>
      (await mcp.client.callTool({ name, arguments: input })).content
        .map((part) => part.text.replaceAll('\\"', '"'))
        .join();
    let told = await textOf('act', { steps });
    const readOn = async () => (told += await textOf('read_page'));
    await expect.poll(readOn, { timeout: 20_000 }).toMatch(text);
    return told;
  }

  test.for([
    ['echo-tab', 'call open_page with "/saved?pin=[redacted]"'],
    ['echo-tab-leave', /(The page opened a new tab.*){2}/],
  ])("a secret in a new tab's address is not told: %s", async ([trigger, text]) => {
    await open('/dialogs');
    const steps = [{ fill: null, values: { pin: 'hunter2' } }, { trigger }];
    expect(await actUntilTold(steps, text)).not.toContain('hunter2');
  });

  test.for(['ask-frame', 'ask-both'])(
    'an alert from a frame of another origin is told without its text: %s',
    async (trigger) => {
      await open('/framed');
      const told = await actUntilTold([{ trigger }], 'an alert: (its text is withheld)');
      expect(told).not.toMatch(/From the frame|Never shown/);
    },
  );

  test('an alert is redacted while its page loads, and leaves no runtime behind', async () => {
    const { content } = await mcp.client.callTool({ name: 'open_page', arguments: { url: '/greeting' } });
    expect(content.at(-1).text).toBe('The page showed an alert: "Sent [redacted]".');
    await expect.poll(shop.ran, { timeout: 20_000 }).toEqual(['runtime-undefined']);
  });

  test('a prompt is cancelled, and is no success', async () => {
    await open('/dialogs');
    expect(await mcp.call('rename')).toMatchObject({
      status: 'refused',
      message: expect.stringContaining('New name?'),
    });
  });

  test.for([
    ['tab', 'call open_page with "/saved?id=7"'],
    ['upload', 'asked for a file'],
    ['file', '"report.csv", which was not saved'],
  ])('the %s is told of, with this result or a later one', async ([target, text]) => {
    await open('/loads');
    expect(await actUntilTold([{ trigger: target }], text)).toContain(text);
  });

  test('a tab that turns into a download is not offered as a page', async () => {
    await open('/loads');
    const told = await actUntilTold([{ trigger: 'file-tab' }], /^(?=.*a new tab)(?=.*"report\.csv")/);
    expect(told).not.toContain('To see it');
  });

  test.for(['/missing', '/broken', '/dropped'])('%s does not load, and says so', async (url) => {
    expect(await open(url)).toMatchObject({ status: 'error', code: 'load-failed' });
  });

  test('a page that hangs is pending, its last alert is told, and open_page replaces it', async () => {
    await open('/dialogs');
    expect(await mcp.call('hang')).toMatchObject({
      status: 'pending',
      message: expect.stringContaining('"Working"'),
    });
    expect(await open('/')).toMatchObject({ screen: 'home' });
    expect(await mcp.call('ping')).toMatchObject({ status: 'success' });
  });
});
