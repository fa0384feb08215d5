import { readContract, type Contract } from '@cortexui/contract';
import { buttonsOfWrapper, isAxagWrapper, joinContracts } from '@cortexui/contract/internal';

const NAMED_SUBMITTER =
  ':is(button:not([type=button i],[type=reset i]),[type=submit i]):is([data-ai-action],[axag-intent])';

/**
 * An element's contract, with what other vocabularies say of it: the guard that an AXAG wrapper's button carries,
 * and the name and descriptions in WebMCP's declarative attributes. The element's own contract wins.
 */
export function withBorrowed(
  own: Contract,
  element: Element,
  tag: string,
  names: readonly string[],
): Contract {
  let contract = own;
  for (const name of names) {
    if (name === 'axag-intent' && isAxagWrapper(element)) {
      for (const button of buttonsOfWrapper(element)) {
        const { id: _id, role: _role, label: _label, hidden: _hidden, ...said } = readContract(button);
        contract = joinContracts(contract, said);
      }
    }
    const text = name.startsWith('tool') && element.getAttribute(name)?.trim();
    if (!text) continue;
    if ((tag === 'form' ? /^tool-?description$/ : /^tool-?(param|prop)-?description$/).test(name))
      contract.description ??= text;
    // A form that has a contract already has a name, which callers rely on.
    const isPlain = tag === 'form' && !own.role && !own.id;
    if (isPlain && /^tool-?name$/.test(name) && !element.querySelector(NAMED_SUBMITTER))
      contract.action ??= text;
  }
  return contract;
}
