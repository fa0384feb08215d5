import { attributes, readContract } from '@cortexui/contract';
import { AGENT_ACTIVE, attributeName, PREFIX } from '@cortexui/contract/internal';
import { assertRoot } from './assertRoot.js';
import { getAiContract } from './getAiContract.js';

const quote = (text: string) => (/^[\w./:-]+$/.test(text) ? text : JSON.stringify(text));

/** Built-in attributes come in the order of the vocabulary, and custom ones after them by name. */
function describe(element: Element, order: readonly string[], isSensitive: boolean): string {
  const { 'data-ai-role': role, [AGENT_ACTIVE]: _transient, ...rest } = getAiContract(element);
  if (isSensitive && 'data-ai-value' in rest) rest['data-ai-value'] = '[redacted]';
  const names = new Set([...order.filter((name) => name in rest), ...Object.keys(rest).sort()]);
  const pairs = [...names].map((name) => `${name.slice(PREFIX.length)}=${quote(rest[name] ?? '')}`);
  return (role === undefined ? pairs : [quote(role), ...pairs]).join(' ');
}

/**
 * The contract of a subtree as indented text, one line for each annotated element. Tags, classes, wrappers
 * and attribute order are left out, so restyling does not change it.
 */
export function getContractSnapshot(root: ParentNode): string {
  assertRoot('getContractSnapshot', root);
  const order = Object.keys(attributes).map(attributeName);
  const lines: string[] = [];

  function visit(node: ParentNode, indent: string, isSensitive: boolean) {
    if ('localName' in node) {
      const element = node as Element;
      const { hidden, sensitive, fieldType } = readContract(element);
      isSensitive ||= sensitive === true || fieldType === 'password';
      const line = describe(element, order, isSensitive);
      if (line) {
        lines.push(`${indent}- ${line}`);
        indent += '  ';
      }
      if (hidden) return;
      if (element.shadowRoot) visit(element.shadowRoot, indent, isSensitive);
    }
    for (let child = node.firstElementChild; child; child = child.nextElementSibling) {
      visit(child, indent, isSensitive);
    }
  }
  visit(root, '', false);
  return lines.join('\n');
}
