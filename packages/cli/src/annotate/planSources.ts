import { CliError } from '../cli/CliError.js';
import { isUrl } from '../config/readConfig.js';
import type { Config } from '../config/types.js';
import { pathFrom } from '../files/findAbove.js';
import type { EncodedText } from '../files/readText.js';
import { callsOf } from '../infer/handlerCalls.js';
import { contextOf, freeName, inferMarkup } from '../infer/inferMarkup.js';
import { checkDomain } from '../infer/nouns.js';
import { recordTypesIn } from '../infer/recordTypes.js';
import { headingOf } from '../infer/surroundings.js';
import { siteOf, toAttributes } from '../infer/toAttributes.js';
import type { Guess, Proposal } from '../infer/types.js';
import { findSourceFiles } from '../markup/findSourceFiles.js';
import { describeElement } from '../markup/labelOf.js';
import type { Messages } from '../markup/messages/wordsOfKey.js';
import { languageOf, mayHoldMarkup, parserOf, readSourceFile, reasonToSkip } from '../markup/parseFile.js';
import { positionsIn } from '../markup/positions.js';
import type { Markup, SourceElement } from '../markup/tree.js';
import { createOwnComponents, type Fate } from './ownComponents.js';
import { startFilePlan, type Item, type Plan } from './plan.js';
import { readRenderedPage, type PageOptions } from './readRenderedPage.js';
import { readRejections } from './rejections.js';

export interface PlanOptions extends PageOptions {
  onProgress?: (done: number, total: number) => void;
}

/** Checks that must wait until every file is read: unique ids, and components that drop their props. */
interface Project {
  ids: Set<string>;
  pending: { item: Item; guess: Guess; page: string; tag: string; fate: () => Fate }[];
}

function toItem(
  element: SourceElement,
  guess: Guess,
  markup: Markup,
  position: Pick<Proposal, 'line' | 'column'>,
): Item {
  const { kind, name, entity, recordId, type, risk, sensitive, confidence, reason, question, isHighRisk } =
    guess;
  const described = describeElement(element, kind === 'button' || kind === 'link');
  const said = { name, entity, recordId, type, risk, sensitive, confidence, reason, question };
  const proposal: Proposal = { accept: confidence !== 'low', ...position, element: described, kind, ...said };
  const item: Item = { proposal, site: siteOf(element, markup), start: element.start, isHighRisk };
  if (confidence === 'low' && !question) {
    const calls = callsOf(element).map((call) => call.name);
    item.facts = {
      element: described,
      calls: calls.slice(0, 8),
      heading: headingOf(element)?.slice(0, 80),
      component: element.component?.name,
    };
  }
  return item;
}

function settle(plan: Plan, { ids, pending }: Project, { components = {} }: Config) {
  const listed = new Set(Object.values(components).flat());
  const needless = new Set<Item>();
  for (const { item, guess, page, tag, fate } of pending) {
    const { proposal } = item;
    const found = listed.has(tag) ? 'passes' : fate();
    if (found === 'needless') {
      needless.add(item);
      continue;
    }
    if (found === 'drops') {
      const question = `${tag} does not pass its other props on, so these attributes would not reach the page. Can it spread them?`;
      Object.assign(proposal, { accept: false, confidence: 'low', question });
      item.facts = undefined;
    }
    const isId = proposal.kind === 'table' || (proposal.kind === 'link' && proposal.recordId === undefined);
    if (!isId || proposal.name === undefined) continue;
    proposal.name = freeName(proposal.name, guess.qualifiers, (name) => ids.has(`${page} ${name}`), 'before');
    ids.add(`${page} ${proposal.name}`);
  }
  plan.coverage.controls -= needless.size;
  for (const file of plan.files) file.items = file.items.filter((item) => !needless.has(item));
  plan.files = plan.files.filter(({ items }) => items.length > 0);
}

/** The files that can be read. The plan names the others as skipped. */
function readSources(paths: string[], { skipped }: Plan) {
  return paths.flatMap((found) => {
    const path = pathFrom('.', found);
    const language = languageOf(path);
    if (!language)
      throw new CliError(
        `${found} is not HTML, JSX or TSX, by its name. Give such a file, or a folder of them.`,
      );
    try {
      return [{ path, language, file: readSourceFile(path) }];
    } catch (error) {
      skipped.push({ path, reason: reasonToSkip(error) });
      return [];
    }
  });
}

/** Reads files, folders and URLs, and proposes a contract for each control that has none. */
export async function planSources(
  targets: string[],
  config: Config,
  options: PlanOptions = {},
): Promise<Plan> {
  if (targets.length === 0) {
    throw new CliError(
      'Give a file, a folder or a URL to annotate, such as src. Or run cortexui init, which writes the targets into a config.',
    );
  }
  checkDomain(config.domain);
  const urls = [...new Set(targets.filter(isUrl))];
  const paths = findSourceFiles(
    targets.filter((target) => !isUrl(target)),
    config,
  );
  if (paths.length + urls.length === 0) {
    throw new CliError(
      `There is nothing to read: ${targets.join(', ')} has no HTML, JSX or TSX file that is not ignored.`,
    );
  }
  const plan: Plan = {
    dialect: config.dialect ?? 'data-ai',
    coverage: { controls: 0, withContract: 0 },
    files: [],
    skipped: [],
  };
  const sources = readSources(paths, plan);
  const recordTypes = recordTypesIn(sources.map(({ file }) => file.text));
  const project: Project = { ids: new Set(), pending: [] };
  const components = createOwnComponents();
  const isRejected = readRejections(config);
  let messagesOf: ((path: string) => Messages) | undefined;

  function add(path: string, file: EncodedText, markup: Markup) {
    const inference = inferMarkup(contextOf(path, markup, config, recordTypes));
    const { guesses, controls, annotated, ids } = inference;
    // Any two components may meet on a page. An HTML file is a page of its own.
    const page = markup.language === 'html' ? path : '';
    for (const id of ids) project.ids.add(`${page} ${id}`);
    components.learn(path, markup, inference);
    plan.coverage.controls += controls;
    plan.coverage.withContract += annotated;

    const filePlan = startFilePlan(path, file, markup);
    const positionOf = positionsIn(file.text);
    for (const [element, guess] of guesses) {
      const item = toItem(element, guess, markup, positionOf(element.start));
      const isEmpty = toAttributes(guess, item.site, plan.dialect).length === 0;
      if (isEmpty || isRejected(path, item.proposal)) continue;
      filePlan.items.push(item);
      project.pending.push({
        item,
        guess,
        page,
        tag: element.tag,
        fate: components.fateOf(path, element, guess),
      });
    }
    if (filePlan.items.length > 0) plan.files.push(filePlan);
  }

  for (const [index, { path, language, file }] of sources.entries()) {
    options.onProgress?.(index, sources.length);
    if (!mayHoldMarkup(path, file.text)) continue;
    const parser = await parserOf(language);
    messagesOf ??= parser.findMessages?.();
    try {
      add(path, file, parser.parse(path, file.text, messagesOf?.(path)));
    } catch (error) {
      plan.skipped.push({ path, reason: reasonToSkip(error) });
    }
  }
  options.onProgress?.(sources.length, sources.length);

  for (const url of urls) {
    const parser = await parserOf('html');
    const { address, text } = await readRenderedPage(url, options);
    add(address, { text, bytes: Buffer.from(text), encoding: 'utf-8' }, parser.parse(address, text));
  }
  settle(plan, project, config);
  return plan;
}
