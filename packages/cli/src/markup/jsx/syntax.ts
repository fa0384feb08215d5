import type { Node } from 'oxc-parser';

// What is asked of an ESTree syntax tree, whether oxc-parser, ESLint or oxlint made it.

export type { Node };

export type FunctionNode = Extract<Node, { params: unknown; generator: boolean }>;

/** typescript-eslint gives a `range` alone, and oxc-parser a `start` and an `end`. */
export const rangeOf = (node: Node): [number, number] => node.range ?? [node.start, node.end];

const NOT_CODE =
  /^(parent|tokens|comments|loc|range|typeAnnotation|typeArguments|typeParameters|returnType)$/;

const isNode = (value: unknown): value is Node => typeof (value as Node | null)?.type === 'string';

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const key of Object.keys(node)) {
    const value = node[key as keyof Node] as unknown;
    if (typeof value !== 'object' || value === null || NOT_CODE.test(key)) continue;
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children;
}

export const isFunction = (node: Node): node is FunctionNode =>
  node.type === 'ArrowFunctionExpression' ||
  node.type === 'FunctionExpression' ||
  node.type === 'FunctionDeclaration';

/** An expression without the parentheses and type assertions around it. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'JSXExpressionContainer':
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** `user.id`, for a variable or a chain of properties. */
export function pathOf(wrapped: Node): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
  if (node.type === 'ThisExpression') return 'this';
  if (node.type === 'JSXMemberExpression') return `${pathOf(node.object)}.${node.property.name}`;
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  const object = pathOf(node.object);
  return object && `${object}${node.optional ? '?.' : '.'}${node.property.name}`;
}

/** The text of a string, a number or a template with nothing in it. */
export function literalOf(wrapped: Node): string | undefined {
  const node = unwrap(wrapped);
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  if (node.type !== 'Literal') return undefined;
  const { value } = node;
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? String(value)
    : undefined;
}

/** The variables that a parameter or a declaration binds. */
export function namesBoundBy(pattern: Node | null | undefined): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return namesBoundBy(pattern.left);
    case 'RestElement':
      return namesBoundBy(pattern.argument);
    case 'Property':
      return namesBoundBy(pattern.value);
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesBoundBy);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesBoundBy);
    default:
      return [];
  }
}

/** The expressions that one chooses between: `a` and `b`, in `test ? a : b`. */
export function branchesOf(wrapped: Node): Node[] {
  const node = unwrap(wrapped);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(branchesOf);
  if (node.type !== 'LogicalExpression') return [node];
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(branchesOf);
}

/** The values of an object literal's properties whose keys match. */
export function valuesOf(node: Node | undefined, key: RegExp | string): Node[] {
  if (node?.type !== 'ObjectExpression') return [];
  const matches = (name = '') => (typeof key === 'string' ? key === name : key.test(name));
  return node.properties.flatMap((each) =>
    each.type === 'Property' && matches(pathOf(each.key)) ? [each.value] : [],
  );
}

/** The variables and properties that an expression reads. */
export function pathsOf(node: Node): string[] {
  const path = node.type === 'JSXIdentifier' ? undefined : pathOf(node);
  if (path !== undefined) return [path];
  return (node.type === 'Property' && !node.computed ? [node.value] : childrenOf(node)).flatMap(pathsOf);
}
