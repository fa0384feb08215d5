import type { CallExpression } from 'oxc-parser';
import type { Call } from '../tree.js';
import { define, ownerOf, type Scope } from './scope.js';
import {
  childrenOf,
  isFunction,
  literalOf,
  pathOf,
  pathsOf,
  unwrap,
  valuesOf,
  type FunctionNode,
  type Node,
} from './syntax.js';

/** How many functions deep a handler is followed. */
const DEPTH = 4;
/** Keys of an options object whose value says what a call does. */
const MEANINGFUL_KEY = /^(method|type|url|mutationFn|mutation|onSubmit)$/;
/** Keys of an options object that hold what a dialog will run. */
const CALLBACK_KEY = /^(on(Confirm|Ok|Yes|Accept|Click|Delete)\w*|action|callback)$/;
/** Functions that run a function which they are given. */
const RUNS_ARGUMENT =
  /(handleSubmit|onSubmit|debounce|throttle|useMutation|useActionState|useCallback|setTimeout|startTransition|\.(forEach|then))$/;
/** Functions that carry out what their argument describes or has started. */
const CARRIES_OUT = /dispatch$|^Promise\.|\.promise$/i;
/** Functions whose callback only works out a value. */
const TAKES_FORMULA = /^set(?!Timeout|Interval)[A-Z]|\.(filter|find\w*|some|every|sort)$/;
/** Hooks whose state lives only in the component. */
const STATE_HOOK = /(^|\.)use(State|Disclosure|Toggle|Boolean|Popover|(Modal|Dialog|Popup)(State)?)$/;
const FORM_HOOK = /(^|\.)use(Form|Formik|FormContext|FormikContext|FieldArray|Field|Controller)$/;

/** What an expression is there for: to be called, to be done, or to give a value. */
type Use = 'handler' | 'step' | 'value';

/** `db.remove`, for `db('users').where(id).remove`. */
function calleeOf(wrapped: Node): string {
  const node = unwrap(wrapped);
  if (node.type === 'CallExpression') return calleeOf(node.callee).replace(/\..*/, '');
  if (node.type !== 'MemberExpression') return pathOf(node) ?? '';
  return `${calleeOf(node.object)}.${node.computed ? '' : (pathOf(node.property) ?? '')}`;
}

/** What an argument states: a literal, `-1`, `[]`, or the fixed parts of an address. `undefined` counts as `null`. */
function statedBy(wrapped: Node): string[] {
  const node = unwrap(wrapped);
  if (pathOf(node) === 'undefined' || (node.type === 'Literal' && node.value === null)) return ['null'];
  if (node.type === 'TemplateLiteral') return [node.quasis.map(({ value }) => value.cooked).join(' ')];
  if (node.type === 'ArrayExpression' && node.elements.length === 0) return ['[]'];
  if (node.type === 'UnaryExpression' && node.operator === '-') return [`-${literalOf(node.argument)}`];
  return [literalOf(node) ?? []].flat();
}

const isOwnFunction = (node: Node) => isFunction(node) || calleeOf(node).endsWith('useCallback');

const rootOf = (path: string) => path.replace(/^this\./, '').replace(/\??\..*/, '');

/** The functions that an argument hands over by name, as `ask(remove)` and `ask({ onConfirm: remove })` do. */
function callbacksIn(argument: Node, scope: Scope): Node[] {
  const name = pathOf(argument) ?? '';
  const definition = define(scope, name);
  const isCallback = definition
    ? isOwnFunction(unwrap(definition))
    : /(^|\.)(on|handle|delete|remove)[A-Z]\w*(?<!Id|Ids|Target)$/.test(name);
  return isCallback ? [argument] : valuesOf(argument, CALLBACK_KEY).filter((value) => pathOf(value));
}

/** The effects that read the state which a setter belongs to. */
function effectsOf(setter: string, scope: Scope): Node[] {
  const { definitions, effects = [] } = ownerOf(scope, setter) ?? {};
  const isOfState = (path: string) =>
    !/^set[A-Z]/.test(path) && definitions?.get(rootOf(path)) === definitions?.get(setter);
  return effects.filter((effect) => pathsOf(effect).some(isOfState));
}

/** What a handler calls, following the functions of its file. Outermost first. */
export function callsOf(handler: Node, scope: Scope): Call[] {
  const calls: Call[] = [];
  const followed = new Set<Node>();
  /** The sets and maps that the handler makes. To delete from one of them deletes nothing. */
  const copies = new Set<string | undefined>();
  let next: [Node, Use][] = [];
  let isLast = false;

  function add(name: string, use: Use, given: Node[] = []) {
    const root = rootOf(name);
    if (copies.has(root)) return;
    const definition = define(scope, root);
    const made = definition && unwrap(definition);
    const hook = made?.type === 'CallExpression' ? (pathOf(made.callee) ?? '') : '';
    const isOwn = made !== undefined && isOwnFunction(made);
    const isState = STATE_HOOK.test(hook) && !isStateValue(root, hook);
    calls.push({
      // `const go = useNavigate()` navigates, whatever it is called.
      name: hook === 'useNavigate' ? 'navigate' : name,
      texts: given.flatMap(statedBy),
      paths: given.filter((each) => !isFunction(each)).flatMap(pathsOf),
      isLocal: isOwn && !isLast,
      isValue: use === 'value',
      holder: isState ? 'state' : FORM_HOOK.test(hook) ? 'form' : undefined,
      reactions: isState
        ? () => effectsOf(root, scope).flatMap((each) => callsInEffect(each, scope))
        : undefined,
    });
    // Only submitting a form runs what its hook was given.
    const isKnown = STATE_HOOK.test(hook) || (FORM_HOOK.test(hook) && !/submit/i.test(name));
    if (!made || followed.has(made) || isKnown || !(isOwn || made.type === 'CallExpression')) return;
    followed.add(made);
    // A hook's name says what its result does. `createRef()` does not.
    const speaks = /use[A-Z]/.test(hook) || RUNS_ARGUMENT.test(hook) || name === root;
    next.push([made, (isOwn || speaks) && use !== 'value' ? 'step' : 'value']);
  }

  function readCall(node: CallExpression, use: Use) {
    const name = calleeOf(node.callee);
    const options = node.arguments.flatMap((argument) => valuesOf(argument, MEANINGFUL_KEY));
    // In `editor.chain().toggleBold().run()`, the last call only starts the others.
    const callee = unwrap(node.callee);
    const endsChain =
      callee.type === 'MemberExpression' && callee.object.type === 'CallExpression' && name.endsWith('.run');
    const passesOn = name.endsWith('dispatch') && node.arguments[0]?.type === 'CallExpression';
    // In `onClick={guarded(onPrint, row)}`, the call only makes a handler of the function that it is given.
    const wraps =
      use === 'handler' &&
      !RUNS_ARGUMENT.test(name) &&
      node.arguments.some((each) => pathOf(each) && callbacksIn(each, scope).length > 0);
    if (!endsChain && !passesOn)
      add(name, wraps && !define(scope, name) ? 'value' : use, [...node.arguments, ...options]);
    for (const option of options) if (!statedBy(option).length) read(option, 'handler');
    read(node.callee, endsChain || /\.(then|catch|finally|unwrap)$/.test(name) ? 'step' : 'value');
    const runsArgument = RUNS_ARGUMENT.test(name);
    // A hook's other options are not run by the handler that uses its result.
    const isHook = /(^|\.)use[A-Z]/.test(name);
    for (const [index, argument] of node.arguments.entries()) {
      if (runsArgument && argument.type !== 'ObjectExpression') {
        if (index === 0 || !/(useCallback|setTimeout|debounce|throttle)$/.test(name))
          read(argument, 'handler');
      } else if (TAKES_FORMULA.test(name) && isFunction(argument)) readResult(argument);
      else if (!isHook) {
        read(argument, CARRIES_OUT.test(name) ? 'step' : 'value');
        for (const callback of use === 'value' ? [] : callbacksIn(argument, scope)) read(callback, 'handler');
      }
    }
  }

  /** Reads a function that is called for its result. */
  function readResult({ body }: FunctionNode) {
    if (body?.type !== 'BlockStatement') return body ? read(body, 'value') : undefined;
    for (const each of body.body) {
      if (each.type === 'ReturnStatement' && each.argument) read(each.argument, 'value');
      else read(each, 'step');
    }
  }

  function read(wrapped: Node, use: Use): void {
    const node = unwrap(wrapped);
    if (pathOf(node) !== undefined)
      return use === 'handler' && pathOf(node) !== 'undefined' ? add(calleeOf(node), use) : undefined;
    switch (node.type) {
      case 'JSXElement':
        return;
      case 'CallExpression':
        return readCall(node, use);
      case 'ConditionalExpression':
        read(node.test, 'value');
        read(node.consequent, use);
        return read(node.alternate, use);
      case 'LogicalExpression':
        read(node.left, node.operator === '&&' ? 'value' : use);
        return read(node.right, use);
      case 'MemberExpression':
        // `actions[kind]` is a handler that cannot be followed.
        if (use === 'handler' && node.computed) add(calleeOf(node), use);
        return read(node.object, use === 'handler' ? 'value' : use);
      case 'AssignmentExpression':
        if (node.left.type === 'MemberExpression') add(`${calleeOf(node.left)}=`, 'step', [node.right]);
        return read(node.right, 'value');
      default: {
        if (
          node.type === 'VariableDeclarator' &&
          node.init?.type === 'NewExpression' &&
          /^(Set|Map)$/.test(pathOf(node.init.callee) ?? '')
        )
          copies.add(pathOf(node.id));
        const givesValue =
          /^(VariableDeclarator|Property|SpreadElement|TemplateLiteral|BinaryExpression|NewExpression)$/.test(
            node.type,
          );
        const isStep =
          isFunction(node) || /Statement$|^AwaitExpression$/.test(node.type) || use === 'handler';
        for (const child of childrenOf(node)) {
          const isTest = node.type === 'IfStatement' && child === node.test;
          read(child, givesValue || isTest ? 'value' : isStep ? 'step' : use);
        }
      }
    }
  }

  read(handler, 'handler');
  for (let depth = 1; depth < DEPTH; depth++) {
    const definitions = next;
    next = [];
    isLast = depth === DEPTH - 1;
    for (const [node, use] of definitions) {
      if (use === 'value' && isFunction(node)) readResult(node);
      else read(node, use);
    }
  }
  return calls;
}

/** `pending` in `const [pending, setPending] = useState()` may hold a function that does anything. */
const isStateValue = (name: string, hook: string) => hook.endsWith('useState') && !name.startsWith('set');

function callsInEffect(effect: Node, scope: Scope): Call[] {
  const [run] = effect.type === 'CallExpression' ? effect.arguments : [];
  return run ? callsOf(run, scope) : [];
}
