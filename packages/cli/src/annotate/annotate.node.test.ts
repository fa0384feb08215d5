import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serveRoutes } from '../../../../test/agents/serveRoutes.js';
import { read, SAVE, save, saved, unsure } from '../../../../test/cli/annotations.js';
import { cortexui, file, folder, outputOf, refusalOf } from '../../../../test/cli/runCli.js';
import { applyAnnotations, diffContracts, inferAnnotations, scanContract } from '../index.js';

describe('writing', () => {
  const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
  const shiftJis = (text) => Buffer.from(text.replaceAll('é😀', '\x95\x5c\x83\x41'), 'latin1');
  test.for([
    ['UTF-8 with a BOM', 'a.tsx', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', 'a.jsx', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16, big end first', 'a.html', (text) => utf16be(`\ufeff${text}`)],
    ['Windows-1252', 'a.tsx', (text) => Buffer.from(text.replaceAll('😀', '\x80'), 'latin1')],
    ['Shift JIS', 'a.html', (text) => shiftJis(`<meta charset="shift_jis">${text}`)],
    [
      'UTF-8 with a stray byte',
      'a.html',
      (text) => Buffer.concat([Buffer.from('ééé'), Buffer.of(0xff), Buffer.from(text)]),
    ],
  ])('keeps every other byte of a file in %s, and a second run changes nothing', async ([, name, encode]) => {
    const source = (button) => encode(`<p>é😀\r\n\t${button}é😀\n<i/>${button}\r</p>`);
    const path = file(source(save), name);
    for (let run = 0; run < 2; run++) {
      await outputOf('annotate', path, '--yes');
      expect(readFileSync(path)).toEqual(source(saved));
    }
    expect(readFileSync(`${path}.bak`)).toEqual(source(save));
    expect(readdirSync(join(path, '..'))).toHaveLength(2);
  });

  test.for([
    [
      'a.tsx',
      "<a\r\n\t\thref='/faq'\r\n>FAQ</a>",
      "<a\r\n\t\thref='/faq'\r\n\t\tdata-ai-role='nav-item'\r\n\t\tdata-ai-id='faq'\r\n>FAQ</a>",
    ],
    [
      'a.tsx',
      '<Button<T> {...more} size={1}>Save note</Button>',
      `<Button<T>${SAVE} {...more} size={1}>Save note</Button>`,
    ],
    [
      'a.tsx',
      '<Button axag-risk-level="high" data-ai-entity={kind}>Save note</Button>',
      '<Button axag-risk-level="high" data-ai-entity={kind} data-ai-action="save-note" data-ai-action-type="mutate">Save note</Button>',
    ],
    [
      'a.html',
      '<a href=/faq/>Caf&eacute;</a>',
      '<a href=/faq/ data-ai-role="nav-item" data-ai-id="caf&#xe9;">Caf&eacute;</a>',
    ],
    [
      'a.html',
      '<BUTTON {% if a %}disabled{% endif %}>Save note',
      `<BUTTON${SAVE} {% if a %}disabled{% endif %}>Save note`,
    ],
    [
      'a.html',
      `<!-- ${save} --><script>"${save}"</script><template>${save}</template>`,
      `<!-- ${save} --><script>"${save}"</script><template>${saved}</template>`,
    ],
  ])('in %s, %j becomes %j', async ([name, before, after]) => {
    const path = file(before, name);
    await outputOf('annotate', path, '-y');
    expect(read(path)).toBe(after);
  });

  test.for(['data-ai', 'axag'])('what it writes as %s is valid, and guards what deletes', async (dialect) => {
    const path =
      file(`<h1>Orders</h1><a href="/help">Help</a><form><input name="q"><button>Search</button></form>
      <table>${[7, 8].map((id) => `<tr data-id="${id}"><td><button>Delete</button>`).join('')}</table>`);
    await outputOf('annotate', path, '--yes', '--dialect', dialect);
    expect(read(path).includes('axag-intent="order.delete"')).toBe(dialect === 'axag');
    expect(await outputOf('validate', path, '--strict')).toContain('Coverage: 100% (4 of 4');
    const contract = await scanContract([path]);
    expect(contract.screens[0].actions).toContainEqual(
      expect.objectContaining({
        perRecord: true,
        safety: expect.objectContaining({ confirmationRequired: true }),
      }),
    );
    writeFileSync(path, read(path).replace(/delete-order|order\.delete/g, 'order.drop'));
    expect(diffContracts(contract, await scanContract([path]))).toContainEqual(
      expect.objectContaining({ breaking: true }),
    );
  });

  test('keeps a .bak only of what git could not restore, and never overwrites one', async () => {
    const dir = folder({ 'clean.html': save, 'edited.html': save, 'sub/clean.html': save });
    for (const args of [['init'], ['add', '.']]) execFileSync('git', args, { cwd: dir, stdio: 'ignore' });
    appendFileSync(join(dir, 'edited.html'), '<p>');
    for (const name of ['new.html', 'new.html.bak'])
      writeFileSync(join(dir, name), name.endsWith('k') ? 'older' : save);
    chmodSync(join(dir, 'new.html'), 0o666);
    await outputOf('annotate', dir, '--yes');
    const backups = readdirSync(dir, { recursive: true }).filter((name) => name.endsWith('.bak'));
    expect(backups.map(String).sort()).toEqual(['edited.html.bak', 'new.html.2.bak', 'new.html.bak']);
    expect([read(dir, 'new.html.bak'), statSync(join(dir, 'new.html')).mode & 0o777]).toEqual([
      'older',
      0o666,
    ]);

    const other = folder({ 'a.html': save });
    await outputOf('annotate', other, '--yes', '--no-backup');
    expect(readdirSync(other)).toEqual(['a.html']);
  });

  test('names and skips a file that does not parse or is read-only, and writes the rest', async () => {
    const files = { 'a.tsx': `\n<p>${save}`, 'b.html': `${save}<a href="`, 'c.html': save, 'd.html': save };
    const dir = folder(files);
    chmodSync(join(dir, 'c.html'), 0o444);
    const { status, stderr } = await cortexui('annotate', dir, '--yes');
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /a\.tsx: it does not parse at line 2.*\n.*b\.html: .*cut off.*\n.*c\.html: .*(read-only|denied)/,
    );
    expect(Object.keys(files).map((name) => read(dir, name))).toEqual([
      ...Object.values(files).slice(0, 3),
      saved,
    ]);
  });

  test.for([[['--dry-run']], [['--dry-run', '--yes']], [[]]])(
    '%j with no terminal shows the change, and writes nothing',
    async ([flags]) => {
      const dir = folder({ 'a.html': save });
      expect(await outputOf('annotate', dir, ...flags)).toContain(
        `a.html:1:1  button  medium confidence\nIts label is "Save note".\n- ${save}\n+ ${saved}`,
      );
      expect([readdirSync(dir), read(dir, 'a.html')]).toEqual([['a.html'], save]);
    },
  );
});

describe('a report', () => {
  async function reportOn(files, change) {
    const dir = folder(files);
    const path = join(dir, 'report.json');
    await outputOf('annotate', dir, '-o', path);
    const report = JSON.parse(read(path));
    change(report.files[0].proposals);
    writeFileSync(path, JSON.stringify(report));
    return { dir, path };
  }

  test('is applied as it was edited, except to a file that has changed since', async () => {
    const { dir, path } = await reportOn(
      { 'a.tsx': `<>${save}${unsure}</>`, 'b.html': save },
      ([first, second]) => {
        first.accept = false;
        Object.assign(second, {
          accept: true,
          name: `a"b'c<&`,
          entity: 'job',
          recordId: 'job?.id',
          risk: 'low',
        });
      },
    );
    appendFileSync(join(dir, 'b.html'), ' ');
    expect(await cortexui('annotate', '--from', path)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('b.html: it has changed since the report'),
    });
    expect(read(dir, 'b.html')).toBe(`${save} `);
    expect(read(dir, 'a.tsx')).toBe(
      `<>${save}${unsure.replace('>Frob', ` data-ai-action="a&#x22;b'c&#x3c;&#x26;" data-ai-entity="job" data-ai-entity-id={job?.id} data-ai-action-type="mutate" data-ai-risk="low">Frob`)}</>`,
    );
  });

  test.for([
    [{ risk: 'severe' }, 'files[0].proposals[0].risk must be one of none,'],
    [{ nmae: 'x' }, 'unknown key "nmae". Write "name"'],
    [{ type: 'email' }, 'The type of a button is one of read,'],
    [{ name: '' }, 'A button needs a name'],
    [{ name: 'save\nuser' }, 'A name cannot hold a line break'],
    [{ entity: 'user\0' }, 'An entity cannot hold a line break'],
    [{ recordId: 'run()' }, 'a record id is a variable or a property'],
  ])('with %j is refused', async ([change, message]) => {
    const { dir, path } = await reportOn({ 'a.tsx': save }, ([first]) => Object.assign(first, change));
    expect(await refusalOf('annotate', '--from', path)).toContain(message);
    expect(read(dir, 'a.tsx')).toBe(save);
  });

  test('goes from inferAnnotations to applyAnnotations', async () => {
    const path = file(save);
    expect(await applyAnnotations(await inferAnnotations([path]), { backup: false })).toMatchObject({
      written: [{ elements: 1 }],
      skipped: [],
    });
    expect(read(path)).toBe(saved);
  });

  test('keeps the text of a page as text, in Markdown and in HTML', async () => {
    const path = file('<button title="```">Save &lt;img src=x&gt; [a](b)</button>');
    const markdown = await outputOf('annotate', path, '--format', 'md');
    expect(markdown).toContain('"Save \\<img src=x\\> \\[a\\](b)".\n\n````diff\n');
    const html = await outputOf('annotate', path, '--format', 'html');
    expect(html).toContain('<ins>+ &#60;button title=');
    expect(html).not.toMatch(/<(img|button)/);
  });

  test('is all that a URL gives, from what its script renders and without what people typed', async () => {
    const site = await serveRoutes({
      '/': `<body><script>document.body.innerHTML = '${save}<input name=a value=typed>'</script>`,
    });
    onTestFinished(site.close);
    const text = await outputOf('annotate', site.url);
    expect(text).toContain(`  <button>Save note\n+${SAVE}`);
    expect(text).not.toContain('typed');
    expect(await refusalOf('annotate', site.url, '--yes')).toContain('A URL gives a report only');
  });
});
