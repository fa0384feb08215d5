import type { CallExpression } from 'oxc-parser';
import { plainMessage, wordsOfKey } from '../messages/wordsOfKey.js';
import { define, type Scope } from './scope.js';
import { branchesOf, literalOf, pathOf, unwrap, valuesOf, type Node } from './syntax.js';

const TRANSLATE =
  /(^|\.)(t|t[A-Z][a-z]+|_|__|translate\w*|formatMessage|gettext|localize|(intl|i18n|l10n)\.(get|getMessage|getString))$/;
/** An object of messages, as in `formatMessage(labels.save)`. */
const CATALOG = /(messages|labels|strings|keys)$/i;
/** How many variables deep a text is followed. */
const DEPTH = 2;

/** The English text that the source gives beside a key. */
function defaultsOf(nodes: Node[]): string[] {
  return nodes
    .flatMap((node) => valuesOf(node, /^(defaultMessage|defaultValue|message|_)$/))
    .flatMap((node) => literalOf(node) ?? []);
}

/** What `messages.save` stands for, if the file defines `messages`, or else what its name says. */
function textOfDescriptor(path: string, scope: Scope): string[] {
  const [catalog = '', ...keys] = path.split('.');
  if (!CATALOG.test(catalog) || keys.length === 0) return [];
  const defined = define(scope, catalog);
  const node = defined && unwrap(defined);
  const objects = node?.type === 'CallExpression' ? node.arguments : [node];
  const entries = objects.flatMap((object) => valuesOf(object, keys.join('.')));
  const [message] = [...defaultsOf(entries), ...entries.flatMap((entry) => literalOf(entry) ?? [])];
  return [message ? plainMessage(message) : wordsOfKey(keys.join('.'), scope.messages)];
}

/** The namespace that `t` was made with: `Users`, in `useTranslations('Users')`. */
function namespaceOf(callee: string, scope: Scope): string | undefined {
  const made = define(scope, callee);
  const call = made?.type === 'AwaitExpression' ? made.argument : made;
  const [first] = call?.type === 'CallExpression' ? call.arguments : [];
  return first && literalOf(first)?.replace(/.*\//, '');
}

function translationOf(call: CallExpression, callee: string, scope: Scope, depth: number): string[] {
  const [first, second] = call.arguments;
  if (!first) return [];
  const given = (second && literalOf(second)) ?? defaultsOf(call.arguments)[0];
  if (given) return [plainMessage(given)];
  const namespace = namespaceOf(callee, scope);
  const messages = (key: string) =>
    (namespace ? scope.messages?.(`${namespace}.${key}`) : undefined) ?? scope.messages?.(key);
  return branchesOf(valuesOf(first, 'id')[0] ?? first).flatMap((key) => {
    const described = textOfDescriptor(pathOf(key) ?? '', scope);
    if (described.length > 0) return described;
    // The fixed parts of `users.${kind}` are no text.
    const isComputed = key.type === 'TemplateLiteral' && key.quasis.at(-1)?.value.raw === '';
    const keys = isComputed ? [] : textsOf(key, scope, depth);
    return keys.map((each) =>
      wordsOfKey(key.type === 'TemplateLiteral' ? each.replace(/.* /, '') : each, messages),
    );
  });
}

/** The words that an expression may show. */
export function textsOf(node: Node, scope: Scope, depth = 0): string[] {
  return branchesOf(node).flatMap((branch) => {
    const literal = literalOf(branch);
    if (literal !== undefined) return /^(true|false)$/.test(literal) ? [] : [literal];
    const firstOf = (part: Node | undefined) => (part && textsOf(part, scope, depth)[0]) ?? '';
    switch (branch.type) {
      case 'Identifier': {
        const definition = depth < DEPTH ? define(scope, branch.name) : undefined;
        return definition ? textsOf(definition, scope, depth + 1) : [];
      }
      case 'TemplateLiteral': {
        const filling = (part: Node | undefined) => (part?.type === 'CallExpression' && firstOf(part)) || ' ';
        const parts = branch.quasis.map(({ value, tail }, index) =>
          tail ? value.cooked : `${value.cooked}${filling(branch.expressions[index])}`,
        );
        return [parts.join('')];
      }
      case 'BinaryExpression':
        return branch.operator === '+' ? [`${firstOf(branch.left)} ${firstOf(branch.right)}`] : [];
      case 'TaggedTemplateExpression':
        return textsOf(branch.quasi, scope, depth);
      case 'CallExpression': {
        const callee = pathOf(branch.callee) ?? '';
        if (/^capitali[sz]e/.test(callee)) return [firstOf(branch.arguments[0])];
        return TRANSLATE.test(callee) ? translationOf(branch, callee, scope, depth) : [];
      }
      default:
        return [];
    }
  });
}
