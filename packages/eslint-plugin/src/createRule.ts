import { lintProgram, type EditorFinding } from '@cortexui/cli/internal';

// The little that the plugin uses of ESLint's rule API, which oxlint offers too. It depends on neither package.

interface Position {
  line: number;
  column: number;
}

type Fix = () => { range: [number, number]; text: string };

interface Context {
  filename: string;
  sourceCode: { text: string; getLocFromIndex(index: number): Position };
  report(problem: {
    message: string;
    loc: { start: Position; end: Position };
    fix?: Fix;
    suggest?: { desc: string; fix: Fix }[];
  }): void;
}

export interface Rule {
  meta: { type: 'problem'; docs: { description: string }; fixable: 'code'; hasSuggestions: true; schema: [] };
  create(context: unknown): { Program(program: object): void };
}

/** Every rule is asked about the same tree, and one pass answers for them all. */
const findingsByProgram = new WeakMap<object, EditorFinding[]>();

const toFix =
  ({ start, end, text }: NonNullable<EditorFinding['repair']>): Fix =>
  () => ({ range: [start, end], text });

function report(context: Context, { message, range: [start, end], repair, suggestion }: EditorFinding) {
  context.report({
    message,
    loc: { start: context.sourceCode.getLocFromIndex(start), end: context.sourceCode.getLocFromIndex(end) },
    ...(repair && { fix: toFix(repair) }),
    ...(suggestion && { suggest: [{ desc: suggestion.title, fix: toFix(suggestion) }] }),
  });
}

/** The rule that reports one code of the rule table. */
export function createRule(code: string, description: string): Rule {
  return {
    meta: { type: 'problem', docs: { description }, fixable: 'code', hasSuggestions: true, schema: [] },
    create: (given) => ({
      Program(program) {
        const context = given as Context;
        const findings =
          findingsByProgram.get(program) ?? lintProgram(program, context.sourceCode.text, context.filename);
        findingsByProgram.set(program, findings);
        for (const finding of findings) if (finding.code === code) report(context, finding);
      },
    }),
  };
}
