import type { Call, Code } from '../tree.js';
import { callsOf } from './readCalls.js';
import { textsOf } from './readTexts.js';
import type { Scope } from './scope.js';
import { branchesOf, literalOf, pathsOf, rangeOf, unwrap, type Node } from './syntax.js';

/** What can be learned of an expression without running it. Each answer is worked out when it is first asked for. */
export function readCode(node: Node, text: string, scope: Scope): Code {
  let calls: Call[] | undefined;
  let paths: string[] | undefined;
  let texts: string[] | undefined;
  return {
    source: text.slice(...rangeOf(unwrap(node))),
    choices: () => branchesOf(node).flatMap((branch) => literalOf(branch) ?? []),
    texts: () => (texts ??= textsOf(node, scope)),
    calls: () => (calls ??= callsOf(node, scope)),
    paths: () => (paths ??= pathsOf(node)),
  };
}
