'use client';
import { withRecordIds } from '@cortexui/contract/internal';
import type { ContractProps } from '@cortexui/primitives';
import {
  ScopeContext,
  toAttributes,
  useScopedElement,
  type Attributes,
  type NativeProps,
  wrapText,
} from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useContext, type ElementType, type ReactElement, type ReactNode } from 'react';
import { HeadingLevelContext } from './HeadingLevelContext.js';

interface RegionOwnProps extends ContractProps {
  /** A heading, one level below the heading around it. Its anchor is `<id>-title`. */
  title?: ReactNode;
  /** Controls shown across from the heading. */
  actions?: ReactNode;
  /** The element to render. */
  as?: ElementType | undefined;
}

export type RegionProps<Own> = NativeProps<'div', RegionOwnProps & Own>;

const TAGS = { screen: 'main', section: 'section', entity: 'div' } as const;

/** An element's id stays the same between renders and visits, and differs between repeated records. */
function useAnchor(kind: keyof typeof TAGS, id: string | undefined, attributes: Attributes) {
  const { recordIds, inherited } = useContext(ScopeContext);
  if (kind !== 'entity') {
    const name = id ?? attributes[`data-ai-${kind}`];
    return name && withRecordIds(name, recordIds);
  }
  const name = id ?? attributes['data-ai-entity'] ?? inherited['data-ai-entity'] ?? 'record';
  const recordId = attributes['data-ai-entity-id'];
  return withRecordIds(name, recordId === undefined ? recordIds : [...recordIds, recordId]);
}

/** Renders a `Screen`, a `Section` or an `Entity`: a scope with an optional heading. */
export function useRegion(
  kind: keyof typeof TAGS,
  props: RegionProps<unknown>,
  above?: ReactNode,
): ReactElement {
  const { as = TAGS[kind], title, actions, children, ...rest } = props;
  const attributes = toAttributes(rest);
  const anchor = useAnchor(kind, props.id, attributes);
  const outerLevel = useContext(HeadingLevelContext);

  const level = kind === 'screen' ? 1 : outerLevel;
  const Heading = `h${Math.min(level, 6)}` as ElementType;
  const headingId = anchor && `${anchor.replace(/\s/g, '_')}-title`;

  if (kind !== 'entity') {
    attributes['data-ai-role'] ??= kind;
    attributes[`data-ai-${kind}`] ??= props.id;
    if (title && !attributes['aria-label']) attributes['aria-labelledby'] ??= headingId;
  }
  if (props.id) attributes.id = kind === 'entity' ? props.id : anchor;
  attributes.className = clsx(`cx-${kind}`, props.className);
  attributes.children = (
    <HeadingLevelContext value={title || kind === 'screen' ? level + 1 : level}>
      {(above || title || actions) && (
        <div className="cx-region-header">
          {above && <div className="cx-screen-breadcrumbs">{above}</div>}
          {title && (
            <Heading id={headingId} className={`cx-${kind}-title`}>
              {title}
            </Heading>
          )}
          {actions && <div className="cx-region-actions">{actions}</div>}
        </div>
      )}
      {wrapText(children)}
    </HeadingLevelContext>
  );
  return useScopedElement(as, attributes, kind === 'entity' ? 'record' : 'region');
}
