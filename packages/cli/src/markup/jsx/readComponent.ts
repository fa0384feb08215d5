import type { Component } from '../tree.js';
import { childrenOf, namesBoundBy, pathOf, type FunctionNode, type Node } from './syntax.js';

/** The variable that holds the props which a pattern does not name. */
function restOf(pattern: Node | undefined): string | undefined {
  if (pattern?.type === 'AssignmentPattern') return restOf(pattern.left);
  if (pattern?.type === 'Identifier') return pattern.name;
  const last = pattern?.type === 'ObjectPattern' ? pattern.properties.at(-1) : undefined;
  return last?.type === 'RestElement' ? restOf(last.argument) : undefined;
}

/** Whether a variable is used whole, and not only for its properties. */
function isUsedWhole(node: Node, name: string): boolean {
  if (node.type === 'Identifier') return node.name === name;
  if (node.type === 'MemberExpression' && pathOf(node.object) === name) return false;
  return childrenOf(node).some((child) => isUsedWhole(child, name));
}

/** How a function component takes its props, including by `const { a, ...rest } = props`. */
export function readComponent(name: string, { params: [parameter], body }: FunctionNode): Component {
  const props = namesBoundBy(parameter);
  let rest = restOf(parameter);
  const statements = body?.type === 'BlockStatement' ? body.body : body ? [body] : [];
  const others = statements.filter((statement) => {
    const declarator = statement.type === 'VariableDeclaration' ? statement.declarations[0] : undefined;
    if (
      declarator?.id.type !== 'ObjectPattern' ||
      !declarator.init ||
      !rest ||
      pathOf(declarator.init) !== rest
    )
      return true;
    props.push(...namesBoundBy(declarator.id));
    rest = restOf(declarator.id) ?? rest;
    return false;
  });
  const whole = rest;
  return {
    name,
    props,
    rest,
    passesProps: whole !== undefined && others.some((node) => isUsedWhole(node, whole)),
  };
}
