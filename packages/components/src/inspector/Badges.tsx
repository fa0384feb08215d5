'use client';
import { readContract } from '@cortexui/contract';
import { withoutRecordId } from '@cortexui/contract/internal';
import { useEffect, useState, type ReactElement } from 'react';
import { placeLabel, type Label } from './placeLabel.js';
import type { Reading } from './useReading.js';

interface Badge {
  text: string;
  kind: string;
  box: DOMRect;
  label: Label;
}

/** Whether some of the element is in view: not scrolled away, clipped or behind a modal. */
function isInView(element: Element, { left, right, top, bottom }: DOMRect) {
  const [x1, x2] = [Math.max(left, 0), Math.min(right, innerWidth)];
  const [y1, y2] = [Math.max(top, 0), Math.min(bottom, innerHeight)];
  if (x1 >= x2 || y1 >= y2) return false;
  const root = element.getRootNode() as Document | ShadowRoot;
  return (
    root
      .elementsFromPoint((x1 + x2) / 2, (y1 + y2) / 2)
      // A modal's ancestors are behind it too.
      .some((hit) => element.contains(hit) && (hit.closest(':modal')?.contains(element) ?? true))
  );
}

function describe(element: Element) {
  const { role, id, action, fieldName, screen, section, entity, entityId } = readContract(element);
  const kind = role ?? (action ? 'action' : fieldName ? 'field' : 'record');
  const name = id ?? action ?? fieldName ?? screen ?? section;
  const isControl = kind === 'action' || kind === 'field' || kind === 'nav-item';
  const record = [entity, entityId].join(' ').trim();
  // A row's own badge names its record.
  const text = name ? (isControl ? withoutRecordId(name, entityId) : `${kind} ${name}`) : role || record;
  return { text: text || element.localName, kind: isControl ? kind : 'container' };
}

function measure({ elements, errors }: Reading, picked: Element | undefined): Badge[] {
  const faulty = new Set(errors.map(({ element }) => element));
  const inView = [...new Set(picked ? [...elements, picked] : elements)].flatMap((element) => {
    const box = element.getBoundingClientRect();
    return isInView(element, box) ? { element, box, ...describe(element) } : [];
  });
  const placed: Label[] = [];
  const badges = new Map<Element, Badge>();
  // A narrow element has the fewest places for its label, so it chooses first.
  for (const { element, box, text, kind } of inView.toSorted((a, b) => a.box.width - b.box.width)) {
    // A heading, or a field's own label, is on the left.
    const label = placeLabel(text, box, kind === 'container' || kind === 'field', placed);
    placed.push(label);
    const shown = element === picked ? 'picked' : faulty.has(element) ? 'faulty' : kind;
    badges.set(element, { text, kind: shown, box, label });
  }
  return inView.flatMap(({ element }) => badges.get(element) ?? []);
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
    <div className="badges" aria-hidden="true">
      {badges.map(({ text, kind, box: { left, top, width, height }, label }, index) => (
        <div key={index} className="badge" data-kind={kind} style={{ left, top, width, height }}>
          <span style={label}>{text}</span>
        </div>
      ))}
    </div>
  );
}
