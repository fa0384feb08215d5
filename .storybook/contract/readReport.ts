import { validateAIContract, type ValidationOptions } from '@cortexui/contract';
import type { ContractNode } from './report.js';

const PREFIX = 'data-ai-';
const STORYBOOK_OWN =
  '.sb-wrapper, #storybook-docs, [id^=storybook-highlights], #storybook-a11y-vision-filters';
const FIRST = ['role', 'id', 'action', 'state', 'result'];

const rank = (name: string) => (FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length);

/** Reads the whole body, since a story's dialogs and menus lie in portals outside its root. */
export function readReport(options?: ValidationOptions): Map<Element, ContractNode> {
  const { errors, warnings } = validateAIContract(document.body, options);
  const findings = new Map<Element, ContractNode['findings']>();
  for (const [level, found] of [
    ['error', errors],
    ['warning', warnings],
  ] as const) {
    for (const { element, ...finding } of found) {
      findings.set(element, [...(findings.get(element) ?? []), { level, ...finding }]);
    }
  }

  const nodes = new Map<Element, ContractNode>();
  function visit(element: Element, depth: number) {
    if (element.matches(STORYBOOK_OWN)) return;
    const attributes = [...element.attributes]
      .filter(({ name }) => name.startsWith(PREFIX))
      .map(({ name, value }): [string, string] => [name.slice(PREFIX.length), value])
      .sort(([a], [b]) => rank(a) - rank(b));
    if (attributes.length > 0 || findings.has(element)) {
      nodes.set(element, {
        depth,
        tag: element.localName,
        attributes,
        findings: findings.get(element) ?? [],
      });
    }
    for (const child of [...(element.shadowRoot?.children ?? []), ...element.children]) {
      visit(child, nodes.has(element) ? depth + 1 : depth);
    }
  }
  visit(document.body, 0);
  return nodes;
}
