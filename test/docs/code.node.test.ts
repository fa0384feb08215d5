import { readdirSync } from 'node:fs';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { pages, read, tokensOf } from './pages.js';

const root = process.cwd().replaceAll('\\', '/');
const tutorial = `${root}/examples/tutorial`;
const extensions = { ts: 'ts', typescript: 'ts', tsx: 'tsx' };

/** Each ts or tsx fence of a page, as a module of its own. */
function modulesOf(page, markdown) {
  let searched = 0;
  return tokensOf(markdown).flatMap(({ type, lang = '', text }, index) => {
    const extension = type === 'code' && extensions[lang.split(/\s/)[0]];
    if (!extension) return [];
    searched = markdown.indexOf(`\`\`\`${lang}`, searched) + 1;
    const line = markdown.slice(0, searched).split('\n').length;
    // A fence that starts with a file's name is that file of the tutorial's app, and can import the others.
    const name = /^\/\/ (src\/\S+)\n/.exec(text)?.[1];
    const file = name ? `${tutorial}/${name}` : `${root}/${page}.${index}.${extension}`;
    return [{ page, line, text, file }];
  });
}

const faulty = `# Faults
\`\`\`tsx
import { ActionButton } from '@cortexui/components';
const shared = <ActionButton action="save" state="busy" />;
\`\`\`
1. In a list:
   \`\`\`ts
   console.log(shared);
   \`\`\`
`;
const modules = [...pages.flatMap((page) => modulesOf(page, read(page))), ...modulesOf('faulty.md', faulty)];
let program;

beforeAll(() => {
  const { options } = ts.parseJsonConfigFileContent(JSON.parse(read('tsconfig.json')), ts.sys, root);
  options.moduleDetection = ts.ModuleDetectionKind.Force;
  // The umbrella package resolves to source as well.
  for (const entry of readdirSync('entries', { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.ts'),
  )) {
    options.paths[`cortexui/${entry}`.replace(/(\/index)?\.ts$/, '')] = [`./entries/${entry}`];
  }
  const texts = new Map(modules.map(({ file, text }) => [file, text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
  program = ts.createProgram([...texts.keys()], options, host);
});

function errorsIn(page) {
  return modules
    .filter((module) => module.page === page)
    .flatMap(({ file, line }) => {
      const source = program.getSourceFile(file);
      return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
        ({ start, messageText }) =>
          `${page}:${line + 1 + source.getLineAndCharacterOfPosition(start).line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
      );
    });
}

test.for(pages.filter((page) => modules.some((module) => module.page === page)))(
  'the code in %s compiles',
  (page) => {
    expect(errorsIn(page)).toEqual([]);
  },
);

test('the tutorial shows the files of examples/tutorial, whose tests run with the others', () => {
  const shown = modules.filter(({ file }) => file.startsWith(tutorial));
  const files = readdirSync(`${tutorial}/src`).map((name) => `${tutorial}/src/${name}`);
  expect(Object.fromEntries(shown.map(({ file, text }) => [file, `${text}\n`]))).toEqual(
    Object.fromEntries(files.map((file) => [file, read(file).replaceAll('\r\n', '\n')])),
  );
});

test('a wrong prop, or a name from another fence, is reported with its line', () => {
  expect(errorsIn('faulty.md')).toEqual([
    expect.stringMatching(/^faulty\.md:4: .*"busy"/s),
    "faulty.md:8: Cannot find name 'shared'.",
  ]);
});
