import { isFromPackage, type Markup, type SourceElement } from '../markup/tree.js';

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
    dropsProps(path, element) {
      const { origin, tag, isNative } = element;
      if (isNative || isFromPackage(element)) return () => false;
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
