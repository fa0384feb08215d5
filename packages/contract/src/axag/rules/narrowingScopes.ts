import { findUp, parentOf } from '../../dom/tree.js';
import { readAxag } from '../readAxag.js';
import { axagScopes, type AxagRule } from '../rule.js';

const widthOf = (scope = '') => (axagScopes as readonly string[]).indexOf(scope.toLowerCase());

function above(element: Element, name: string) {
  const holder = findUp(parentOf(element), (each) => each.hasAttribute(name));
  return holder ? readAxag(holder) : {};
}

/** Markup does not rank roles, so a role that the parent lacks may be higher. Only clear cases count as wider. */
function isWider(role: string, own: string[], outer: string[]) {
  // `super_admin` is a kind of `admin`.
  if (outer.some((each) => role === each || role.split(/[-_\s]/).includes(each))) return false;
  return (
    /^(guest|anonymous|public|everyone|any|all|\*)$/i.test(role) || outer.every((each) => own.includes(each))
  );
}

/** An element may only narrow the scope and the roles that it inherits. */
export const narrowingScopes: AxagRule = () =>
  function* (element) {
    const { scope, requiredRoles } = readAxag(element);
    const outerScope = scope && above(element, 'axag-scope').scope;
    if (widthOf(outerScope) >= 0 && widthOf(scope) > widthOf(outerScope)) {
      yield {
        code: 'AXAG-009',
        message: `The scope "${scope}" is wider than its parent's, "${outerScope}".`,
        fix: `Write axag-scope="${outerScope}" or a narrower one, or move the element out of that parent.`,
      };
    }
    const outerRoles = requiredRoles && above(element, 'axag-required-roles').requiredRoles;
    if (!requiredRoles || !outerRoles?.length) return;
    if (
      requiredRoles.length === 0 ||
      requiredRoles.some((role) => isWider(role, requiredRoles, outerRoles))
    ) {
      yield {
        code: 'AXAG-009',
        message: `The roles ${JSON.stringify(requiredRoles)} are wider than its parent's, ${JSON.stringify(outerRoles)}.`,
        fix: "List only some of the parent's roles, or higher ones, in axag-required-roles, or leave it out.",
      };
    }
  };
