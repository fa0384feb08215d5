import { describe, expect, onTestFinished, test } from 'vitest';
import { installs } from './installs.js';
import { openPage } from './openPage.js';
import { serve } from './serve.js';
import { attempt, run } from './shell.js';

const vite = 'node_modules/vite/bin/vite.js';
const local = ['--host', '127.0.0.1', '--port', '0'];

describe.for(installs)('a Vite app, installed from $source', ({ dir }) => {
  test('type-checks', () => {
    expect(attempt(dir, ['npx', '--no', 'tsc'])).toMatchObject({ status: 0, stdout: '' });
  });

  test('passes its contract tests', () => {
    const report = run(dir, ['npx', '--no', '--', 'vitest', 'run', '--environment=jsdom']);
    expect(report).toMatch(/Tests +2 passed \(2\)/);
  });

  test.for(['preview', 'dev'])(
    'renders a styled button that inherits its record, under vite %s',
    async (command) => {
      if (command === 'preview') run(dir, ['node', vite, 'build']);
      const { url, stop } = await serve(dir, [vite, command, ...local]);
      onTestFinished(stop);
      const { page, problems } = await openPage(url);

      for (const name of ['Refund', 'Archive']) {
        const button = page.getByRole('button', { name });
        expect(await button.getAttribute('data-ai-entity')).toBe('order');
        expect(await button.getAttribute('data-ai-entity-id')).toBe('42');
      }

      const background = async (colorScheme) => {
        await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
        return page.getByRole('button', { name: 'Refund' }).evaluate((button) => {
          for (const transition of button.getAnimations()) transition.finish();
          return getComputedStyle(button).backgroundColor;
        });
      };
      const colours = [await background('light'), await background('dark')];
      const unstyled = await page
        .getByRole('button', { name: 'Archive' })
        .evaluate((button) => getComputedStyle(button).backgroundColor);
      expect(new Set([...colours, unstyled, 'rgba(0, 0, 0, 0)']).size).toBe(4);

      const outcome = await page.evaluate(() => window.__CORTEX_UI__.trigger('refund-order'));
      expect(outcome).toMatchObject({ status: 'success', data: { refunded: true } });
      expect(problems).toEqual([]);
    },
  );
});
