import type { ValidationOptions } from '@cortexui/contract';
import {
  descendants,
  findAxagProblems,
  findProblems,
  hasContract,
  isControl,
  isWarning,
  ruleTable,
  type AxagLevel,
  type Problem,
  type RuleCode,
} from '@cortexui/contract/internal';
import type { ComponentNames } from '../config/types.js';
import type { Edit } from '../files/editBytes.js';
import { insertAttributes, openingOf, quoteOf, writeAttribute } from '../markup/insertAttributes.js';
import { createRecognizer, type Recognizer } from '../markup/recognize.js';
import { isOurs, type Markup, type SourceElement } from '../markup/tree.js';
import { domAttributesOf, isWholePage, render, type Answer } from './render.js';
import type { StandInElement } from './StandInElement.js';

export interface LintOptions extends ValidationOptions {
  level: AxagLevel;
  components?: ComponentNames | undefined;
}

export interface SourceFinding {
  code: RuleCode;
  severity: 'error' | 'warning';
  message: string;
  fix: string;
  element: SourceElement;
  /** The attribute that is wrong, or else the name of the tag. */
  range: [start: number, end: number];
  /** An edit that is safe to make without asking. */
  repair?: Edit | undefined;
  /** An edit that a person should look at first. */
  suggestion?: Edit | undefined;
}

export interface SourceCheck {
  findings: SourceFinding[];
  controls: number;
  covered: number;
  /** How many elements carry a contract, and how many of those carry AXAG. */
  annotated: number;
  axag: number;
}

const sourceOf = (element: Element) => (element as unknown as StandInElement).source;

/** Whether the source shows enough for a rule to judge an element. */
function canJudge(code: RuleCode, element: SourceElement, isPage: boolean) {
  const showsAttributes = element.spreads.length === 0 && !isOurs(element);
  const shown = {
    value: true,
    attributes: showsAttributes,
    element: showsAttributes && element.isNative,
    page: isPage,
  };
  return shown[ruleTable[code].needs];
}

function toFinding(problem: Problem, other: Problem, element: SourceElement, markup: Markup): SourceFinding {
  const { code, message, fix, attribute: name, rename } = problem;
  const written = name === undefined ? undefined : domAttributesOf(element).get(name);
  const finding: SourceFinding = {
    code,
    severity: isWarning(problem) ? 'warning' : 'error',
    message,
    // If the advice differs between the two renders, its example is a placeholder value. Drop the example.
    fix: fix === other.fix ? fix : fix.replace(/,? such as .*/, '.'),
    element,
    range: written ? [written.start, written.end] : [element.start, element.nameEnd],
  };
  if (written && rename)
    finding.suggestion = { start: written.start, end: written.start + written.name.length, text: rename };

  const value = problem.value === other.value ? problem.value : undefined;
  // One id for every item of a list would be a fault of its own.
  if (name === undefined || value === undefined || written?.code || (name === 'data-ai-id' && element.loop))
    return finding;
  const style = { quote: quoteOf(markup), isAscii: false };
  finding.repair = written
    ? { start: written.start, end: written.end, text: writeAttribute(written.name, value, style) }
    : insertAttributes(openingOf(element, markup.text), [[name, value]], style);
  return finding;
}

function lintTree(root: SourceElement, markup: Markup, options: LintOptions, recognize: Recognizer) {
  const isPage = isWholePage(root);
  function run(answer: Answer) {
    const page = render(root, answer, recognize) as unknown as Element;
    const found = new Map<string, [Problem, SourceElement]>();
    for (const problem of [...findProblems(page, options), ...findAxagProblems(page, options.level)]) {
      const element = sourceOf(problem.element);
      if (element && canJudge(problem.code, element, isPage)) {
        found.set(`${element.start} ${problem.code} ${problem.message}`, [problem, element]);
      }
    }
    return { page, found };
  }

  const [first, second] = [run('yes'), run('no')];
  const findings = [...first.found].flatMap(([key, [problem, element]]) => {
    const [other] = second.found.get(key) ?? [];
    return other ? [toFinding(problem, other, element, markup)] : [];
  });

  // A control with a spread and no contract of its own may get one from its caller, so it counts neither way.
  const controls = new Map<SourceElement, boolean>();
  for (const control of descendants(second.page).filter(isControl)) {
    const element = sourceOf(control);
    const isCovered = element && (isOurs(element) || hasContract(control));
    if (element && (isCovered || element.spreads.length === 0)) controls.set(element, Boolean(isCovered));
  }
  return { findings, covered: [...controls.values()] };
}

/** Runs the contract's rules and AXAG's on the JSX of a file. It reports only what is wrong whatever the code computes. */
export function lintMarkup(markup: Markup, options: LintOptions): SourceCheck {
  const recognize = createRecognizer(options.components);
  const trees = markup.elements
    .filter(({ parent }) => !parent)
    .map((root) => lintTree(root, markup, options, recognize));
  const controls = trees.flatMap(({ covered }) => covered);
  const carries = (element: SourceElement, prefix: RegExp) =>
    [...element.attributes.keys()].some((name) => prefix.test(name));
  return {
    findings: trees.flatMap(({ findings }) => findings).sort((a, b) => a.range[0] - b.range[0]),
    controls: controls.length,
    covered: controls.filter(Boolean).length,
    annotated: markup.elements.filter((element) => isOurs(element) || carries(element, /^(data-ai|axag)-/))
      .length,
    axag: markup.elements.filter((element) => carries(element, /^axag-/)).length,
  };
}
