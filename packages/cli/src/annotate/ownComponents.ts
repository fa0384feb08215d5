import type { Markup, SourceElement } from '../markup/tree.js';

/** Import paths that lead into the app, and not to a package. */
const INTO_APP = /^(\.|@\/|[~#]|@?(src|app|components|shared|ui)\b)/;

/** Knows which of the app's own components drop the props that they do not name, and so would drop `data-ai-*`. */
export interface OwnComponents {
  learn(path: string, markup: Markup): void;
  /** Makes a test to run once every file is learned. It keeps no reference to the element's tree. */
  dropsProps(path: string, element: SourceElement): () => boolean;
}

export function createOwnComponents(): OwnComponents {
  const definitions = new Map<string, { path: string; passesProps: boolean }[]>();
  return {
    learn(path, { components }) {
      for (const { name, passesProps } of components)
        definitions.set(name, [...(definitions.get(name) ?? []), { path, passesProps }]);
    },
    dropsProps(path, { origin, tag, isNative }) {
      if (isNative || (origin && !INTO_APP.test(origin.module))) return () => false;
      // Aliases such as `@/` are not resolved. The last part of the import path is matched to a file or folder name.
      const last =
        origin?.module
          .split('/')
          .at(-1)
          ?.replace(/\.\w+$/, '') ?? '';
      const isSource = (file: string) =>
        origin
          ? file
              .replace(/\.\w+$/, '')
              .split('/')
              .includes(last)
          : file === path;
      return () => {
        const found = definitions.get(origin?.name ?? tag)?.filter((each) => isSource(each.path)) ?? [];
        return found.length > 0 && !found.some(({ passesProps }) => passesProps);
      };
    },
  };
}
