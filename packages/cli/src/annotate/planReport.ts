import { attributes } from '@cortexui/contract';
import { CliError } from '../cli/CliError.js';
import { isUrl } from '../config/readConfig.js';
import { dialects } from '../config/types.js';
import { schemaCheck } from '../files/schemaCheck.js';
import { siteOf } from '../infer/toAttributes.js';
import { languageOf, parserOf, readSourceFile, reasonToSkip } from '../markup/parseFile.js';
import { positionsIn } from '../markup/positions.js';
import { faultOf } from './checkProposal.js';
import { hashOf, startFilePlan, type FilePlan, type Plan } from './plan.js';
import type { AnnotationReport } from './types.js';

export const CHANGED = 'it has changed since the report was made. Run annotate on it again';

const text = { type: 'string' };
const optionalText = { type: ['string', 'null'] };
const count = { type: 'integer', minimum: 1 };
const list = (required: string[], properties: object) => ({
  type: 'array',
  items: { type: 'object', required, properties, additionalProperties: false },
});

const check = schemaCheck<AnnotationReport>(() => ({
  type: 'object',
  required: ['formatVersion', 'dialect', 'files'],
  properties: {
    formatVersion: { enum: [1] },
    dialect: { enum: dialects },
    files: list(['path', 'hash', 'proposals'], {
      path: text,
      hash: text,
      proposals: list(['accept', 'line', 'column', 'kind'], {
        accept: { type: 'boolean' },
        line: count,
        column: count,
        element: text,
        kind: { enum: ['button', 'link', 'form', 'field', 'table', 'row'] },
        name: optionalText,
        entity: optionalText,
        recordId: { type: ['string', 'number', 'null'] },
        type: text,
        risk: { enum: attributes.risk },
        sensitive: { type: 'boolean' },
        confidence: text,
        reason: text,
        question: optionalText,
      }),
    }),
  },
}));

type ReportedFile = AnnotationReport['files'][number];

async function planFile({ path, hash, proposals }: ReportedFile, source: string): Promise<FilePlan | string> {
  const language = languageOf(path);
  if (isUrl(path)) return 'a URL gives a report only. Run annotate on the source of the page';
  if (!language) return 'it is not HTML, JSX or TSX';
  for (const proposal of proposals) {
    const fault = faultOf(proposal, language);
    if (fault)
      throw new CliError(
        `${source} cannot be applied, and nothing was written. See ${path}:${proposal.line}: ${fault}.`,
      );
  }
  const parser = await parserOf(language);
  try {
    const file = readSourceFile(path);
    if (hashOf(file.bytes) !== hash) return CHANGED;
    const markup = parser.parse(path, file.text);
    const positionOf = positionsIn(file.text);
    const elements = new Map(
      markup.elements
        .filter(({ tag }) => tag)
        .map((element) => [Object.values(positionOf(element.start)).join(':'), element]),
    );
    const plan = startFilePlan(path, file, markup);
    for (const proposal of proposals) {
      const place = `${proposal.line}:${proposal.column}`;
      const element = elements.get(place);
      if (!element) return `no element starts at ${place}, or the report lists it twice`;
      elements.delete(place);
      plan.items.push({ proposal, site: siteOf(element, markup), start: element.start });
    }
    return plan;
  } catch (error) {
    return reasonToSkip(error);
  }
}

/** Checks a report that a person or an agent has edited, and finds the elements of its accepted proposals. */
export async function planReport(report: unknown, source: string): Promise<Plan> {
  const { dialect, files } = check(
    report,
    `${source} is not a report of cortexui annotate that can be applied`,
  );
  const plan: Plan = { dialect, coverage: { controls: 0, withContract: 0 }, files: [], skipped: [] };
  for (const file of files) {
    const proposals = file.proposals.filter(({ accept }) => accept);
    if (proposals.length === 0) continue;
    const planned = await planFile({ ...file, proposals }, source);
    if (typeof planned === 'string') plan.skipped.push({ path: file.path, reason: planned });
    else plan.files.push(planned);
  }
  return plan;
}
