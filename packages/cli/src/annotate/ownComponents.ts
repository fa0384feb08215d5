import type { Inference } from '../infer/inferMarkup.js';
import type { Guess } from '../infer/types.js';
import { has, isFromPackage, type Markup, type SourceElement } from '../markup/tree.js';

/**
 * What becomes of attributes that are written on a component. It `passes` them to the page, or it `drops` them.
 * They are `needless` if it is annotated inside, or if it only looks like a control, as a `TextField` that shows text does.
 */
export type Fate = 'passes' | 'drops' | 'needless';

/** Knows which of the app's own components drop the props that they do not name, and so would drop `data-ai-*`. */
export interface OwnComponents {
  learn(path: string, markup: Markup, inference: Inference): void;
  /** Makes a test to run once every file is learned. It keeps no reference to the element's tree. */
  fateOf(path: string, element: SourceElement, guess: Guess): () => Fate;
}

interface Definition {
  path: string;
  passesProps: boolean;
  /** The kinds of control in it that get a proposal. */
  proposed: Guess['kind'][];
  /** Whether it has a control that only its users can name. */
  isGeneral: boolean;
  /** Whether it has one field, whose contract takes whatever name the page gives it. */
  takesName: boolean;
}

/** Aliases such as `@/` are not resolved. The last part of the import path is matched to a file or folder name. */
function mayComeFrom(file: string, module: string): boolean {
  const partsOf = (path: string) => path.replace(/\.\w+$/, '').split('/');
  return partsOf(file).includes(partsOf(module).at(-1) ?? '');
}

/** What one use of a component is given. It is plain data, so the tree of its file can be freed. */
function describeUse(element: SourceElement, { kind, risk, sensitive }: Guess) {
  const isGiven = (props: RegExp) =>
    element.spreads.length > 0 || [...element.attributes.keys()].some((name) => props.test(name));
  return {
    kind,
    isOperated: isGiven(/^(on|set|name$|form$|operation$|action$)/),
    isDescribed: element.content.length > 0 || isGiven(/^(label|title|to|href|columns|data|rows)$/),
    // The field inside cannot know that this use of it holds a secret, or does harm.
    isPlainField: kind === 'field' && has(element, 'name') && !risk && !sensitive,
  };
}

function isNeedless(
  { kind, isOperated, isDescribed, isPlainField }: ReturnType<typeof describeUse>,
  { proposed, isGeneral, takesName }: Definition,
): boolean {
  if (takesName && isPlainField) return true;
  if (isGeneral || isOperated) return false;
  const isAnnotated = proposed.some((each) => each === kind || (each === 'link' && kind === 'button'));
  return isAnnotated ? !isDescribed : kind === 'field';
}

export function createOwnComponents(): OwnComponents {
  const definitions = new Map<string, Definition[]>();
  return {
    learn(path, { components }, { guesses, general }) {
      for (const component of components) {
        const { name, passesProps } = component;
        const inside = [...guesses].flatMap(([element, guess]) =>
          element.component === component ? [guess] : [],
        );
        const proposed = inside.map(({ kind }) => kind);
        const [field, other] = inside.filter(({ kind }) => kind === 'field');
        const takesName =
          field !== undefined && !other && field.name === undefined && field.confidence !== 'low';
        const isGeneral = general.some((element) => element.component === component);
        definitions.set(name, [
          ...(definitions.get(name) ?? []),
          { path, passesProps, proposed, isGeneral, takesName },
        ]);
      }
    },
    fateOf(path, element, guess) {
      const { origin, tag, isNative } = element;
      if (isNative || isFromPackage(element)) return () => 'passes';
      const use = describeUse(element, guess);
      return () => {
        const found = (definitions.get(origin?.name ?? tag) ?? []).filter((each) =>
          origin ? mayComeFrom(each.path, origin.module) : each.path === path,
        );
        if (found.length === 0 || found.some(({ passesProps }) => passesProps)) return 'passes';
        return found.every((each) => isNeedless(use, each)) ? 'needless' : 'drops';
      };
    },
  };
}
