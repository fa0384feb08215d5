import type { Call, Code } from '../tree.js';
import { childrenOf, isFunction, literalOf, pathOf, rangeOf, unwrap, type Node } from './syntax.js';

/** What the variables of a function, or of a file, were declared as. */
export interface Scope {
  definitions: Map<string, Node>;
  outer?: Scope;
}

/** How many functions deep a handler is followed. */
const DEPTH = 3;
const TRANSLATE = /(^|\.)(t|_|__|translate\w*|formatMessage|gettext)$/;
/** Keys of an options object whose value says what a call does. */
const MEANINGFUL_KEY = /^(method|type|mutationFn|mutation|onSubmit)$/;

function define(scope: Scope | undefined, name: string): Node | undefined {
  return scope && (scope.definitions.get(name) ?? define(scope.outer, name));
}

function branchesOf(wrapped: Node): Node[] {
  const node = unwrap(wrapped);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(branchesOf);
  if (node.type !== 'LogicalExpression') return [node];
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(branchesOf);
}

function valueOf(node: Node | undefined, key: RegExp): Node[] {
  if (node?.type !== 'ObjectExpression') return [];
  return node.properties.flatMap((each) =>
    each.type === 'Property' && key.test(pathOf(each.key) ?? '') ? [each.value] : [],
  );
}

/** The parts of a translation's key that say where its text is shown, and not what it says. */
const PLACE_IN_KEY =
  /^(label|text|buttons?|btn|cta|actions?|link|tooltip|placeholder|aria-?label|trigger\w*)$/i;

/** The words in a translation's key: `users.actions.delete` and `users_button_delete` give "delete". */
export function wordsOfKey(key: string): string {
  if (/\s/.test(key)) return key;
  const parts = key.split(/[.:]/);
  // In `form.title.label`, "title" is the field. In `copyButton.title`, it is the tooltip.
  if (parts.length > 1 && parts.at(-1) === 'title' && !/^(form|fields?)$/.test(parts.at(-2) ?? ''))
    parts.pop();
  return (parts.findLast((part) => !PLACE_IN_KEY.test(part)) ?? '')
    .replace(/(?<=.)[_-]?(button|btn|label|tooltip|placeholder)$/i, '')
    .replace(/.*[_-](button|btn|menu|link)[_-]/i, '');
}

export const isTranslation = ({ source }: Code): boolean => TRANSLATE.test(source.replace(/\(.*/s, ''));

function textsOf(node: Node): string[] {
  return branchesOf(node).flatMap((branch) => {
    const literal = literalOf(branch);
    if (literal !== undefined) return /^(true|false)$/.test(literal) ? [] : [literal];
    if (branch.type === 'TemplateLiteral') return [branch.quasis.map(({ value }) => value.cooked).join(' ')];
    if (branch.type === 'BinaryExpression' && branch.operator === '+') {
      return [[branch.left, branch.right].map((side) => textsOf(side)[0] ?? '').join(' ')];
    }
    if (branch.type === 'TaggedTemplateExpression') return textsOf(branch.quasi);
    if (branch.type !== 'CallExpression') return [];
    const [first] = branch.arguments;
    const callee = pathOf(branch.callee) ?? '';
    if (first && /^capitali[sz]e/.test(callee)) return textsOf(first);
    if (!TRANSLATE.test(callee)) return [];
    const [key] = [...valueOf(first, /^defaultMessage$/), ...valueOf(first, /^id$/), ...branch.arguments];
    return key ? textsOf(key).map(wordsOfKey) : [];
  });
}

/** `db.remove`, for `db('users').where(id).remove`. */
function calleeOf(wrapped: Node): string {
  const node = unwrap(wrapped);
  if (node.type === 'CallExpression') return calleeOf(node.callee).replace(/\..*/, '');
  if (node.type !== 'MemberExpression') return pathOf(node) ?? '';
  return `${calleeOf(node.object)}.${node.computed ? '' : (pathOf(node.property) ?? '')}`;
}

/** `-1` and `null`, which say what `navigate` and a setter do. `undefined` counts as `null`. */
function signedOrNull(node: Node): string[] {
  if (pathOf(node) === 'undefined') return ['null'];
  if (node.type === 'Literal') return node.value === null ? ['null'] : [];
  return node.type === 'UnaryExpression' && node.operator === '-' ? [`-${literalOf(node.argument)}`] : [];
}

function callsOf(handler: Node, scope: Scope): Call[] {
  const calls: Call[] = [];
  const followed = new Set<Node>();
  let next: Node[] = [];
  let isLast = false;

  function add(name: string, texts: string[]) {
    const definition = define(scope, name.replace(/^this\./, '').replace(/\..*/, ''));
    const isLocal =
      definition && (isFunction(unwrap(definition)) || calleeOf(definition).endsWith('useCallback'));
    // `const go = useNavigate()` navigates, whatever it is called.
    const isNavigate = definition && calleeOf(definition) === 'useNavigate';
    calls.push({ name: isNavigate ? 'navigate' : name, texts, isLocal: isLocal && !isLast });
    if (definition && !followed.has(definition)) next.push(definition);
    if (definition) followed.add(definition);
  }

  /** `isRun` is true where a bare name stands for a function that will be called. */
  function read(wrapped: Node, isRun: boolean) {
    const node = unwrap(wrapped);
    const path = pathOf(node);
    if (path !== undefined) return isRun ? add(calleeOf(node), []) : undefined;
    if (node.type === 'JSXElement') return;
    if (node.type === 'ConditionalExpression' || node.type === 'LogicalExpression') {
      read(node.type === 'ConditionalExpression' ? node.test : node.left, false);
      if (isRun) return branchesOf(node).forEach((branch) => read(branch, true));
    }
    if (node.type !== 'CallExpression') return childrenOf(node).forEach((child) => read(child, false));

    const name = calleeOf(node.callee);
    const options = node.arguments.flatMap((argument) => valueOf(argument, MEANINGFUL_KEY));
    const literals = [...node.arguments, ...options].flatMap((each) => literalOf(each) ?? signedOrNull(each));
    add(name, literals);
    for (const option of options) read(option, true);
    read(node.callee, false);
    // A hook's other options are not run by the handler that uses its result.
    const isHook = /(^|\.)use[A-Z]/.test(name);
    const runsArgument =
      /(handleSubmit|onSubmit|debounce|throttle|useMutation|useActionState|useCallback)$/.test(name);
    for (const argument of node.arguments) {
      if (runsArgument ? argument.type !== 'ObjectExpression' : !isHook) read(argument, runsArgument);
    }
  }

  read(handler, true);
  for (let depth = 1; depth < DEPTH; depth++) {
    const definitions = next.map(unwrap);
    next = [];
    isLast = depth === DEPTH - 1;
    for (const node of definitions) {
      if (isFunction(node) || node.type === 'CallExpression') read(node, false);
    }
  }
  return calls;
}

function pathsOf(node: Node): string[] {
  const path = node.type === 'JSXIdentifier' ? undefined : pathOf(node);
  if (path !== undefined) return [path];
  return (node.type === 'Property' && !node.computed ? [node.value] : childrenOf(node)).flatMap(pathsOf);
}

/** What can be learned of an expression without running it. Each answer is worked out when it is first asked for. */
export function readCode(node: Node, text: string, scope: Scope): Code {
  let calls: Call[] | undefined;
  let paths: string[] | undefined;
  return {
    source: text.slice(...rangeOf(unwrap(node))),
    choices: () => branchesOf(node).flatMap((branch) => literalOf(branch) ?? []),
    texts: () => textsOf(node),
    calls: () => (calls ??= callsOf(node, scope)),
    paths: () => (paths ??= pathsOf(node)),
  };
}
