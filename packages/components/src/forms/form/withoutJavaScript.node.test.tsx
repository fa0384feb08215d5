import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { chromium } from 'playwright';
import { renderToString } from 'react-dom/server';
import { expect, it, onTestFinished } from 'vitest';
import { ensureChromium } from '../../../../../scripts/find-chromium.mjs';
import { ActionButton, Checkbox, Combobox, Form, FormField, Input, RadioGroup, Switch } from '../../index.js';

const options = [
  { value: 'a', label: 'Alpha' },
  { value: 'b', label: 'Beta' },
];

function Signup({ name, errors }) {
  return (
    <Form id="signup" method="post" action="/signup" errors={errors}>
      <FormField name="name" label="Name" required>
        <Input defaultValue={name} />
      </FormField>
      <FormField name="team" label="Team">
        <Combobox options={options} />
      </FormField>
      <FormField name="tags" label="Tags">
        <Combobox multiple options={options} />
      </FormField>
      <FormField name="plan" label="Plan">
        <RadioGroup options={options} />
      </FormField>
      <FormField name="days" label="Days" required>
        <Checkbox value="mon" label="Monday" />
        <Checkbox value="tue" label="Tuesday" />
      </FormField>
      <Switch name="news" label="News" />
      <ActionButton type="submit" action="sign-up" label="Sign up" />
    </Form>
  );
}

it("validates, posts and shows the server's errors with scripts disabled", async () => {
  const posts = [];
  async function answer(request, response) {
    const body = await text(request);
    if (request.method === 'POST') posts.push(body);
    const name = new URLSearchParams(body).get('name') ?? '';
    response.setHeader('content-type', 'text/html; charset=utf-8');
    response.end(renderToString(<Signup name={name} errors={name ? { name: 'Already in use' } : {}} />));
  }
  const server = createServer((request, response) => void answer(request, response)).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const browser = await chromium.launch({ executablePath: ensureChromium() });
  onTestFinished(() => browser.close());

  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.getByRole('button').click();
  await page.getByLabel('Name').fill('Ada');
  await page.getByLabel('Team').selectOption('Beta');
  await page.getByLabel('Tags').selectOption(['a', 'b']);
  await page.getByRole('radio', { name: 'Alpha' }).check();
  await page.getByLabel('Tuesday').check();
  await page.getByRole('switch').check();
  await page.getByRole('button').click();

  expect(await page.getByRole('alert').textContent()).toContain('Already in use');
  expect(posts).toEqual(['name=Ada&team=b&tags=a&tags=b&plan=a&days=tue&news=on']);
  expect(await page.getByLabel('Name').inputValue()).toBe('Ada');
  expect(await page.getByLabel('Name').getAttribute('data-ai-result')).toBe('error:Already in use');
});
