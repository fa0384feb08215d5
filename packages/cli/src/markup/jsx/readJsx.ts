import type { CallExpression, JSXElement, JSXFragment } from 'oxc-parser';
import type { Messages } from '../messages/wordsOfKey.js';
import type { Component, Loop, Markup, SourceElement } from '../tree.js';
import { readCode } from './readCode.js';
import { readComponent } from './readComponent.js';
import { decodeJsxText, readStartTag } from './readElement.js';
import { scopeIn, type Scope } from './scope.js';
import {
  childrenOf,
  isFunction,
  literalOf,
  namesBoundBy,
  pathOf,
  rangeOf,
  unwrap,
  type FunctionNode,
  type Node,
} from './syntax.js';
import { traceOrigins } from './traceOrigins.js';

/** What holds at a point in the syntax tree. */
interface Place {
  scope: Scope;
  parent?: SourceElement | undefined;
  slot?: string | undefined;
  isConditional?: boolean;
  condition?: Node | undefined;
  loop?: Loop | undefined;
  component?: Component | undefined;
}

/** The names under which tables and lists take a function that they call for each row. */
const ROW_CALLBACK = /^(cell|Cell|cellRenderer|render(Cell|Item|Row\w*)|rowRenderer|itemContent|getActions)$/;

function isRowCallback(name: string, holder: Node, { parent }: Place) {
  // A `render` prop is for a row only on a column. Elsewhere it renders one field, or swaps an element.
  const isColumn = holder.type === 'Property' || (parent?.tag ?? '').endsWith('Column');
  return ROW_CALLBACK.test(name) || (isColumn && /^(render|body)$/.test(name));
}

/** Finds the elements in the ESTree syntax tree of a JSX or TSX file. */
export function readJsx(program: unknown, text: string, messages?: Messages): Markup {
  const markup: Markup = { language: 'jsx', text, elements: [], components: [] };

  function visitElement(node: JSXElement | JSXFragment, place: Place) {
    const { parent, slot, loop, component, isConditional, condition, scope } = place;
    const toCode = (expression: Node) => readCode(expression, text, scope);
    const [start] = rangeOf(node);
    const startTag =
      node.type === 'JSXElement'
        ? readStartTag(node.openingElement, text, toCode)
        : {
            tag: '',
            isNative: true,
            attributes: new Map(),
            spreads: [],
            nameEnd: start,
            insertAt: start,
            neighbour: undefined,
          };
    const element: SourceElement = {
      ...startTag,
      content: [],
      children: [],
      parent,
      slot,
      start,
      loop,
      component,
      isConditional,
      condition: condition && toCode(condition),
      messages,
    };
    markup.elements.push(element);
    parent?.children.push(element);
    if (!slot) parent?.content.push(element);
    if (loop && loop !== parent?.loop) loop.key ??= element.attributes.get('key')?.code?.source;

    const inside: Place = { scope, loop, component, parent: element };
    for (const item of node.type === 'JSXElement' ? node.openingElement.attributes : []) {
      const name = item.type === 'JSXAttribute' ? (pathOf(item.name) ?? '') : '...';
      const value = item.type === 'JSXAttribute' ? item.value : item.argument;
      if (value) visitNamed(value, name, item, { ...inside, slot: name, isConditional: true });
    }
    for (const child of node.children) {
      if (child.type === 'JSXText') element.content.push(decodeJsxText(text.slice(...rangeOf(child))));
      else if (child.type !== 'JSXExpressionContainer') visit(child, inside);
      else if (child.expression.type !== 'JSXEmptyExpression') {
        element.content.push(literalOf(child) ?? toCode(child));
        visit(child, inside);
      }
    }
  }

  function visitFunction(node: FunctionNode, place: Place) {
    const inside = { ...place, scope: scopeIn(place.scope, node.params.flatMap(namesBoundBy)) };
    for (const child of childrenOf(node)) visit(child, inside);
  }

  function toLoop(list: Node | undefined, patterns: Node[], body: Node, { scope }: Place): Loop {
    const names = patterns.flatMap(namesBoundBy);
    return { list: list ? text.slice(...rangeOf(list)) : '', names, body: readCode(body, text, scope) };
  }

  /** Visits the value of a variable, a property or a prop, whose name may make it a component or a row's callback. */
  function visitNamed(wrapped: Node, name: string, holder: Node, place: Place) {
    const node = unwrap(wrapped);
    const isComponent = /^[A-Z]/.test(name) && name !== 'Cell' && !place.parent;
    const wrapper =
      node.type === 'CallExpression' && /(forwardRef|memo|observer)$/.test(pathOf(node.callee) ?? '');
    if (wrapper && node.arguments[0]) return visitNamed(node.arguments[0], name, holder, place);
    if (!isFunction(node)) return visit(node, place);
    if (isComponent) {
      const component = { ...readComponent(name, node), body: readCode(node, text, place.scope) };
      markup.components.push(component);
      return visitFunction(node, { scope: place.scope, component });
    }
    const items = node.params.filter((parameter) => !/^(i|idx|index)$/.test(pathOf(parameter) ?? ''));
    const isRow = items.length > 0 && isRowCallback(name, holder, place);
    visitFunction(node, isRow ? { ...place, loop: toLoop(undefined, items, node, place) } : place);
  }

  function visitCall(node: CallExpression, place: Place) {
    const callee = unwrap(node.callee);
    const isFrom = pathOf(callee) === 'Array.from';
    const isMap =
      callee.type === 'MemberExpression' && /^(map|flatMap|forEach)$/.test(pathOf(callee.property) ?? '');
    const callback = isFrom || isMap ? node.arguments.at(-1) : undefined;
    if (/use\w*Effect$/.test(pathOf(callee) ?? '')) place.scope.effects.push(node);
    visit(node.callee, place);
    for (const argument of node.arguments) {
      if (argument !== callback || !isFunction(argument)) visit(argument, place);
      else {
        const list = node.arguments.length > 1 || !isMap ? node.arguments[0] : callee.object;
        visitFunction(argument, {
          ...place,
          loop: toLoop(list, argument.params.slice(0, 1), argument, place),
        });
      }
    }
  }

  function visit(node: Node, place: Place): void {
    switch (node.type) {
      case 'JSXElement':
      case 'JSXFragment':
        return visitElement(node, place);
      case 'CallExpression':
        return visitCall(node, place);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return visitFunction(node, { ...place, isConditional: true });
      case 'FunctionDeclaration':
        if (node.id) place.scope.definitions.set(node.id.name, node);
        return visitNamed(node, node.id?.name ?? 'Default', node, place);
      case 'VariableDeclarator':
        if (!node.init) return;
        for (const name of namesBoundBy(node.id)) place.scope.definitions.set(name, node.init);
        return visitNamed(node.init, pathOf(node.id) ?? '', node, { ...place, isConditional: true });
      case 'Property':
      case 'MethodDefinition':
      case 'PropertyDefinition': {
        const name = pathOf(node.key) ?? '';
        if (node.value && node.type !== 'Property') place.scope.definitions.set(name, node.value);
        return node.value ? visitNamed(node.value, name, node, { ...place, isConditional: true }) : undefined;
      }
      case 'ClassDeclaration': {
        const component = {
          name: node.id?.name ?? 'Default',
          props: ['this.props'],
          rest: 'this.props',
          passesProps: true,
        };
        return visit(node.body, { scope: scopeIn(place.scope), component });
      }
      case 'ForOfStatement': {
        const items =
          node.left.type === 'VariableDeclaration' ? node.left.declarations.map(({ id }) => id) : [];
        return visit(node.body, { ...place, loop: toLoop(node.right, items, node.body, place) });
      }
      case 'ForStatement':
      case 'ForInStatement':
      case 'WhileStatement':
        return visit(node.body, { ...place, loop: toLoop(undefined, [], node.body, place) });
      default: {
        const chooses = /^(Conditional|Logical)Expression$|^(If|Switch)Statement$/.test(node.type);
        const condition = node.type === 'LogicalExpression' ? node.left : place.condition;
        for (const child of childrenOf(node))
          visit(child, chooses ? { ...place, isConditional: true, condition } : place);
      }
    }
  }

  const scope: Scope = { definitions: new Map(), effects: [], messages };
  visit(program as Node, { scope });
  traceOrigins(program as Node, markup, scope);
  markup.elements.sort((a, b) => a.start - b.start);
  return markup;
}
