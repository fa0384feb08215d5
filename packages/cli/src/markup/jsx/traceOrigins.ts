import type { Markup, SourceElement } from '../tree.js';
import type { Scope } from './scope.js';
import { pathOf, rangeOf, type Node } from './syntax.js';

type Origin = NonNullable<SourceElement['origin']>;

function importsOf(program: Node): Map<string, Origin> {
  const imports = new Map<string, Origin>();
  for (const statement of program.type === 'Program' ? program.body : []) {
    if (statement.type !== 'ImportDeclaration') continue;
    for (const each of statement.specifiers) {
      const local = each.local.name;
      // `import * as Dialog` names a family of parts, and `import * as ui` only a package.
      const name =
        each.type === 'ImportSpecifier' ? pathOf(each.imported) : /^[A-Z]/.test(local) ? local : '';
      imports.set(local, { module: statement.source.value, name: name ?? local });
    }
  }
  return imports;
}

/** Notes on each component where it comes from: an import, or what the file styled it from. */
export function traceOrigins(program: Node, { elements, text }: Markup, { definitions }: Scope): void {
  const imports = importsOf(program);
  for (const element of elements.filter(({ isNative }) => !isNative)) {
    const definition = definitions.get(element.tag);
    const [start] = definition ? rangeOf(definition) : [text.length];
    const [, base = element.tag] =
      /^(?:styled|tw)(?:\.|\(\s*['"]?)([\w.]+?)(?:\.attrs|[^\w.])/.exec(text.slice(start, start + 100)) ?? [];
    const [first = '', ...members] = base.split('.');
    const origin = imports.get(first);
    if (/^[a-z][^.]*$/.test(base)) element.styles = base;
    else if (origin)
      element.origin = { ...origin, name: [origin.name, ...members].filter(Boolean).join('.') };
  }
}
