import type { Inference } from '../infer/inferMarkup.js';
import type { Guess } from '../infer/types.js';
import { isFromPackage, type Markup, type SourceElement } from '../markup/tree.js';

/**
 * What becomes of attributes that are written on a component. It `passes` them to the page, or it `drops` them.
 * They are `needless` on a whole piece of UI that is annotated inside, and on a `TextField` that only shows text.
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
}

/** Aliases such as `@/` are not resolved. The last part of the import path is matched to a file or folder name. */
function mayComeFrom(file: string, module: string): boolean {
  const partsOf = (path: string) => path.replace(/\.\w+$/, '').split('/');
  return partsOf(file).includes(partsOf(module).at(-1) ?? '');
}

export function createOwnComponents(): OwnComponents {
  const definitions = new Map<string, Definition[]>();
  return {
    learn(path, { components }, { guesses, general }) {
      for (const component of components) {
        const { name, passesProps } = component;
        const proposed = [...guesses].flatMap(([element, { kind }]) =>
          element.component === component ? [kind] : [],
        );
        const isGeneral = general.some((element) => element.component === component);
        definitions.set(name, [...(definitions.get(name) ?? []), { path, passesProps, proposed, isGeneral }]);
      }
    },
    fateOf(path, element, { kind }) {
      const { origin, tag, isNative } = element;
      if (isNative || isFromPackage(element)) return () => 'passes';
      const isGiven = (props: RegExp) =>
        element.spreads.length > 0 || [...element.attributes.keys()].some((name) => props.test(name));
      const isOperated = isGiven(/^(on|set|name$|form$|operation$|action$)/);
      const isDescribed = element.content.length > 0 || isGiven(/^(label|title|to|href|columns|data|rows)$/);
      const isNeedless = ({ proposed, isGeneral }: Definition) =>
        !isGeneral &&
        !isOperated &&
        (proposed.some((each) => each === kind || (each === 'link' && kind === 'button'))
          ? !isDescribed
          : kind === 'field');
      return () => {
        const found = (definitions.get(origin?.name ?? tag) ?? []).filter((each) =>
          origin ? mayComeFrom(each.path, origin.module) : each.path === path,
        );
        if (found.length === 0 || found.some(({ passesProps }) => passesProps)) return 'passes';
        return found.every(isNeedless) ? 'needless' : 'drops';
      };
    },
  };
}
