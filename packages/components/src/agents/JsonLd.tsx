import type { ComponentProps, ReactElement } from 'react';
import type { Graph, Thing, WithContext } from 'schema-dts';

/** The props of `JsonLd`. */
export interface JsonLdProps<Type extends Thing = Thing> extends Omit<
  ComponentProps<'script'>,
  'type' | 'src' | 'children' | 'dangerouslySetInnerHTML'
> {
  /** One schema.org thing with its `@context`, or a graph of them. */
  data: WithContext<Type> | Graph;
}

/** JSON in which nothing can end the script or open a comment, and which parses to the same values. */
function toScriptText(data: unknown) {
  if (typeof data !== 'object' || data === null) {
    throw new TypeError(
      `JsonLd needs an object as its data, but got ${data === null ? 'null' : typeof data}. Pass the value itself, not JSON text.`,
    );
  }
  return JSON.stringify(data).replace(
    /[<>&\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Structured data for search engines and agents, typed against schema.org. */
export function JsonLd<Type extends Thing = Thing>({ data, ...props }: JsonLdProps<Type>): ReactElement {
  return (
    <script {...props} type="application/ld+json" dangerouslySetInnerHTML={{ __html: toScriptText(data) }} />
  );
}
