import { validateAIContract, type CustomAttribute, type Finding } from '@cortexui/contract';
import {
  descendants,
  hasContract,
  isControl,
  validateAxag,
  type AxagLevel,
} from '@cortexui/contract/internal';
import { clip } from '../cli/terminal.js';
import { optionsOfPage, type View } from './view.js';

export interface CheckOptions {
  level: AxagLevel;
  customRoles: string[];
  customAttributes: (string | CustomAttribute)[];
}

export interface PageFinding extends Omit<Finding, 'element'> {
  severity: 'error' | 'warning';
  /** Its start tag, with the attributes that tell it from others. */
  element: string;
  line?: number | undefined;
}

export interface PageCheck {
  findings: PageFinding[];
  controls: number;
  covered: number;
  /** How many elements carry a contract, and how many of those carry AXAG. */
  annotated: number;
  axag: number;
}

const IDENTIFYING = [
  'data-ai-id',
  'data-ai-action',
  'axag-intent',
  'id',
  'name',
  'data-ai-role',
  'type',
  'class',
];

function describeElement(element: Element): string {
  const names = IDENTIFYING.filter((name) => element.getAttribute(name)).slice(0, 2);
  const written = names.map((name) => ` ${name}=${JSON.stringify(clip(element.getAttribute(name) ?? ''))}`);
  const hasCaption =
    element.matches('button,a,[role=button]') &&
    !element.closest('[data-ai-sensitive],[data-ai-hidden]') &&
    !element.querySelector('[data-ai-sensitive],[data-ai-hidden]');
  const caption = hasCaption ? clip(element.textContent.replace(/\s+/g, ' ').trim()) : '';
  return `<${element.localName}${written.join('')}>${caption}`;
}

/** Runs the contract's rules and AXAG's on a page, in a browser or in jsdom. */
export function check(
  window: View,
  options: CheckOptions,
  lineOf?: (element: Element) => number | undefined,
): PageCheck {
  const { document } = window;
  const own = optionsOfPage(window);
  const results = [
    validateAIContract(document, {
      customRoles: [...options.customRoles, ...(own.customRoles ?? [])],
      customAttributes: [...options.customAttributes, ...(own.customAttributes ?? [])],
    }),
    validateAxag(document, options.level),
  ];
  const elements = descendants(document);
  const order = new Map(elements.map((element, index) => [element, index]));
  const findings = results
    .flatMap(({ errors, warnings }) => [
      ...errors.map((finding) => ({ severity: 'error' as const, ...finding })),
      ...warnings.map((finding) => ({ severity: 'warning' as const, ...finding })),
    ])
    .sort((a, b) => (order.get(a.element) ?? 0) - (order.get(b.element) ?? 0));

  const controls = elements.filter(isControl);
  const countWith = (prefix: RegExp) =>
    elements.filter((element) => element.getAttributeNames().some((name) => prefix.test(name))).length;
  return {
    findings: findings.map(({ severity, code, element, message, fix }) => ({
      line: lineOf?.(element),
      element: describeElement(element),
      severity,
      code,
      message,
      fix,
    })),
    controls: controls.length,
    covered: controls.filter(hasContract).length,
    annotated: countWith(/^(data-ai|axag)-/),
    axag: countWith(/^axag-/),
  };
}
