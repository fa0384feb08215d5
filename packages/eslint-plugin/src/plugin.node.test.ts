import { join } from 'node:path';
import { ruleTable } from '@cortexui/contract/internal';
import { Linter } from 'eslint';
import { describe, expect, test } from 'vitest';
import { cortexui, folder } from '../../../test/cli/runCli.js';
import plugin from './index.js';

const config = { level: 'intermediate', customAttributes: [{ name: 'stage', values: ['draft'] }] };
const home = folder({ 'cortexui.config.json': JSON.stringify(config) });
const linter = new Linter({ cwd: home });
const settings = [[plugin.configs.recommended], join(home, 'a.jsx')];
const lint = (code) => linter.verify(code, ...settings);

async function validate(name, code) {
  const dir = folder({ [name]: code, 'cortexui.config.json': JSON.stringify(config) });
  return JSON.parse((await cortexui('validate', dir, '--format', 'json')).stdout).findings;
}

const axag = (more) =>
  `<button axag-intent="a.b" axag-entity="a" axag-description="b" axag-scope="user" ${more}></button>`;

/** Markup that is both HTML and JSX, and breaks every rule. */
const faulty = `<main>
  <p data-ai-role="x" data-ai-state="x" data-ai-field-type="x" data-ai-risk="x" data-ai-action-type="x"></p>
  <p data-ai-side-effects="x" data-ai-rate-limit="x" data-ai-idempotent="x" data-ai-total-rows="x" data-ai-result="x"></p>
  <div data-ai-role="action"></div>
  <p data-ai-role="field" data-ai-id="a"></p><p data-ai-id="a" data-ai-entity-id="1" data-ai-stage="x" data-ai-acton="a"></p>
  <button disabled data-ai-state="idle"></button>
  <button axag-risk-level="x" axag-idempotent="x" axag-side-effects="x" axag-scope="x"></button>
  <button axag-intent="a.b" axag-entity="a" axag-action-type="mutate"></button>
  ${axag('axag-action-type="x" axag-risk-level="critical"')}
  ${axag(`axag-action-type="delete" axag-risk-level="none" axag-approval-required="true"`)}
  ${axag(`axag-action-type="read" axag-risk-level="none" axag-required-parameters='["q"]' axag-optional-parameters='["q"]'`)}
  <p axag-scope="user"><i axag-scope="global"></i></p>
</main>`;

test('a page, its JSX and ESLint give the same findings, for every rule in the table', async () => {
  const [page, source] = [await validate('a.html', faulty), await validate('a.tsx', faulty)];
  const inPage = page.map(({ line, code, severity }) => `${line} ${code} ${severity}`);
  expect(new Set(page.map(({ code }) => code))).toEqual(new Set(Object.keys(ruleTable)));
  expect(source.map(({ line, code, severity }) => `${line} ${code} ${severity}`).sort()).toEqual(
    inPage.sort(),
  );
  expect(
    lint(faulty)
      .map(
        ({ line, column, ruleId, severity, message }) => `${line}:${column} ${ruleId} ${severity} ${message}`,
      )
      .sort(),
  ).toEqual(
    source
      .map(
        ({ line, column, code, severity, message, fix }) =>
          `${line}:${column} cortexui/${code.toLowerCase()} ${severity === 'error' && code !== 'AXAG-006' ? 2 : 1} ${message} ${fix}`,
      )
      .sort(),
  );
});

test('validate gives the file, the line and the column, and names a file that does not parse', async () => {
  const dir = folder({
    'a.tsx': '\ufeffconst é = "😀";\r\n<p<T> data-ai-risk="hihg" />',
    'b.jsx': '\n  <p>',
    'c.js': 'let a = 1 < 2',
  });
  const { status, stdout } = await cortexui('validate', dir);
  expect(status).toBe(1);
  expect(stdout).toContain(
    `${join(dir, 'a.tsx')}:2:7  error  unknown-risk\n  <p>\n  data-ai-risk="hihg" is not a known value.`,
  );
  expect(stdout).toMatch(/b\.jsx:2:\d+ {2}error {2}syntax-error.*in 2 source files/s);
  expect((await cortexui('validate', dir, '--exclude', 'b.jsx')).stdout).toContain(
    '1 error and 0 warnings in 1 source file',
  );
});

describe('where the code computes something', () => {
  test.for([
    '<button data-ai-role={role} data-ai-id={id} data-ai-action={name} data-ai-risk={risk} data-ai-stage={stage} />',
    '<button data-ai-action="a" disabled={busy} data-ai-state="idle" />',
    '<button data-ai-action="a" disabled data-ai-state={state} data-ai-side-effects={JSON.stringify(all)} />',
    '<button data-ai-role="action" {...props} />',
    '<Card data-ai-action="a" />',
    '<tr data-ai-entity-id="1" />',
    '<p>{a ? <i data-ai-id="a" /> : <b data-ai-id="a" />}</p>',
    '<Tabs><Panel><i data-ai-id="a" /></Panel><Panel><i data-ai-id="a" /></Panel></Tabs>',
    '<ul>{all.map((each) => <li data-ai-id={each.id} />)}</ul>',
    '<button axag-intent={a} axag-entity={b} axag-description={c} axag-action-type={d} axag-risk-level="high" axag-confirmation-required={e} />',
    `<p axag-scope={wide}>${axag(`axag-action-type="read" axag-risk-level={risk} axag-required-parameters='["q"]'`)}</p>`,
    'import { Form, FormField, Input, ActionButton } from "cortexui"; <Form><input name="a" /><FormField><input /></FormField><ActionButton>A</ActionButton></Form>',
  ])('%s may be right', (code) => {
    expect(lint(code)).toEqual([]);
  });

  test.for([
    ['<p data-ai-state={busy ? "loadng" : "idle"} />', 'unknown-state'],
    ['<p data-ai-risk="x" {...props} />', 'unknown-risk'],
    ['<ul>{all.map((each) => <li data-ai-id="row" />)}</ul>', 'duplicate-id'],
    ['<button data-ai-role="action" data-ai-action={name} />', 'action-without-id'],
    ['<Button onClick={save}>Save</Button>', 'control-without-contract'],
    [
      'import { ActionButton } from "@cortexui/components"; <ActionButton rateLimit="often" />',
      'malformed-rate-limit',
    ],
  ])('%s is %s whatever it computes, and gets no fix', ([code, rule]) => {
    expect(lint(code).map(({ ruleId, fix }) => [ruleId, fix])).toEqual([[`cortexui/${rule}`, undefined]]);
  });
});

test.for([
  ["<p data-ai-risk='hihg' data-ai-sensitive='yes' />", "<p data-ai-risk='high' data-ai-sensitive='true' />"],
  [`<p data-ai-required-roles="['a', b]" />`, `<p data-ai-required-roles='["a","b"]' />`],
  [
    '<a href="/" data-ai-role="action" data-ai-action="go" />',
    '<a href="/" data-ai-role="action" data-ai-action="go" data-ai-id="go" />',
  ],
  [
    '<input data-ai-role="field" type="email" />',
    '<input data-ai-role="field" type="email" data-ai-field-type="email" />',
  ],
  ['<input data-ai-role="field" type={type} />', '<input data-ai-role="field" type={type} />'],
  ['<p data-ai-hidden="no" data-ai-acton="a" />', '<p data-ai-hidden="no" data-ai-acton="a" />'],
  [
    '<button axag-intent="user.ban" axag-action-type="mutat" axag-risk-level="high" />',
    '<button axag-intent="user.ban" axag-action-type="mutate" axag-risk-level="high" axag-confirmation-required="true" axag-entity="user" />',
  ],
])('--fix makes %s into %s', ([before, after]) => {
  const sorted = (code) => code.split(' ').sort();
  expect(sorted(linter.verifyAndFix(before, ...settings).output)).toEqual(sorted(after));
});

test.for([
  ['<p data-ai-acton="a" />', 'data-ai-action'],
  [
    '<button>Delete user</button>',
    ' data-ai-action="delete-user" data-ai-entity="user" data-ai-action-type="delete" data-ai-risk="high"',
  ],
])('%s gets a suggestion', ([code, text]) => {
  expect(lint(code)).toMatchObject([{ severity: 1, suggestions: [{ fix: { text } }] }]);
});
