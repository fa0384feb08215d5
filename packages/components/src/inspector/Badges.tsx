'use client';
import { readContract } from '@cortexui/contract';
import { useEffect, useState, type CSSProperties, type ReactElement } from 'react';
import type { Reading } from './useReading.js';

const BADGE_HEIGHT = 14;

interface Badge {
  text: string;
  kind: string;
  box: CSSProperties;
  /** There is no room above the element. */
  isInside: boolean;
}

/** Whether some of the element is in view: not scrolled away, clipped or behind a modal. */
function isInView(element: Element, { left, right, top, bottom }: DOMRect) {
  const [x1, x2] = [Math.max(left, 0), Math.min(right, innerWidth)];
  const [y1, y2] = [Math.max(top, 0), Math.min(bottom, innerHeight)];
  if (x1 >= x2 || y1 >= y2) return false;
  const root = element.getRootNode() as Document | ShadowRoot;
  return root.elementsFromPoint((x1 + x2) / 2, (y1 + y2) / 2).some((hit) => element.contains(hit));
}

function measure({ elements, errors }: Reading, picked: Element | undefined): Badge[] {
  const faulty = new Set(errors.map(({ element }) => element));
  return [...new Set(picked ? [...elements, picked] : elements)].flatMap((element) => {
    const rect = element.getBoundingClientRect();
    if (!isInView(element, rect)) return [];
    const { role, id, action, fieldName, screen, section, entity, entityId } = readContract(element);
    const kind = role ?? (action ? 'action' : fieldName ? 'field' : 'record');
    const name = id ?? action ?? fieldName ?? screen ?? section;
    const isControl = kind === 'action' || kind === 'field' || kind === 'nav-item';
    const record = [entity, entityId].join(' ').trim();
    return {
      text: name ? (isControl ? name : `${kind} ${name}`) : role || record || element.localName,
      kind: element === picked ? 'picked' : faulty.has(element) ? 'faulty' : isControl ? kind : 'container',
      box: { left: rect.left, top: rect.top, width: rect.width, height: rect.height },
      isInside: rect.top < BADGE_HEIGHT,
    };
  });
}

/** Outlines and names each contract element that is in view. */
export function Badges({ reading, picked }: { reading: Reading; picked: Element | undefined }): ReactElement {
  const [badges, setBadges] = useState<Badge[]>([]);
  useEffect(() => {
    let frame = 0;
    const update = () => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => setBadges(measure(reading, picked)));
    };
    const types = ['scroll', 'resize', 'transitionend', 'animationend'];
    for (const type of types) window.addEventListener(type, update, true);
    update();
    return () => {
      for (const type of types) window.removeEventListener(type, update, true);
      cancelAnimationFrame(frame);
    };
  }, [reading, picked]);

  return (
    <div aria-hidden="true">
      {badges.map(({ text, kind, box, isInside }, index) => (
        <div key={index} className="badge" data-kind={kind} data-inside={isInside || undefined} style={box}>
          <span>{text}</span>
        </div>
      ))}
    </div>
  );
}
