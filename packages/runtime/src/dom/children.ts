/** An element's child nodes. On a long table, this is several times faster than iterating over `childNodes`. */
export function nodesIn(element: Element): Node[] {
  const nodes: Node[] = [];
  for (let node = element.firstChild; node; node = node.nextSibling) nodes.push(node);
  return nodes;
}

export const childrenOf = (element: Element): Element[] =>
  nodesIn(element).filter((node): node is Element => node.nodeType === 1);
