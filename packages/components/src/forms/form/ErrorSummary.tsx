'use client';
import { useLayoutEffect, useRef, useState, type MouseEvent, type ReactElement, type RefObject } from 'react';
import { useMessages } from '../../messages/useMessages.js';
import { formMessages } from '../formMessages.js';
import { controlsOf, labelOf, nameOf } from './controls.js';
import type { Faults } from './validate.js';

interface Place {
  /** The field's label, after those of the groups that it is in. */
  labels: string[];
  /** What a link points at and focuses. */
  element: HTMLElement;
}

/** The names of the fieldsets and groups around a control, outermost first. */
function groupsOf(control: Element) {
  const names: string[] = [];
  const field = control.closest('.cx-field') ?? control;
  for (let group = field.parentElement; group && group.localName !== 'form'; group = group.parentElement) {
    if (!group.matches('fieldset,[role=group]:not(.cx-stepper-panel)')) continue;
    const legend = [...group.children].find((child) => child.localName === 'legend');
    const label = group.ownerDocument.getElementById(group.getAttribute('aria-labelledby') ?? '');
    const name = (label?.textContent ?? group.getAttribute('aria-label') ?? legend?.textContent)?.trim();
    if (name) names.unshift(name);
  }
  return names;
}

function findPlaces(form: HTMLFormElement, names: ReadonlySet<string>) {
  const places = new Map<string, Place>();
  for (const list of form.querySelectorAll<HTMLFieldSetElement>('.cx-list')) {
    const element = list.querySelector<HTMLElement>(':scope > .cx-button') ?? list;
    const labels = [...groupsOf(list), list.firstElementChild?.textContent ?? ''];
    if (names.has(list.name)) places.set(list.name, { labels, element });
  }
  for (const control of controlsOf(form)) {
    const name = nameOf(control);
    if (!names.has(name) || places.has(name) || control.type === 'hidden') continue;
    const composite = control.closest('.cx-combobox')?.querySelector<HTMLElement>('[role=combobox]');
    const element = composite ?? control.closest<HTMLElement>('.cx-radio-group') ?? control;
    places.set(name, {
      labels: [...new Set([...groupsOf(control), labelOf(control)])].filter(Boolean),
      element,
    });
  }
  return places;
}

/** A form's errors, each linked to its field. Each failure gives it the focus, unless the person is editing. */
export function ErrorSummary({
  fields,
  message,
  failures,
  isEditing,
}: Faults & { failures: number; isEditing: RefObject<boolean> }): ReactElement | null {
  const words = useMessages(formMessages);
  const root = useRef<HTMLDivElement>(null);
  const [places, setPlaces] = useState<ReadonlyMap<string, Place>>();
  const [failuresAtMount] = useState(failures);

  const nameList = JSON.stringify(Object.keys(fields));
  useLayoutEffect(() => {
    const form = root.current?.closest('form');
    if (form) setPlaces(findPlaces(form, new Set(JSON.parse(nameList) as string[])));
  }, [nameList, failures]);

  useLayoutEffect(() => {
    const summary = root.current;
    if (!summary || failures <= failuresAtMount) return;
    // Without the focus, nothing scrolls to it. So it is pinned to the top of the view.
    summary.toggleAttribute('data-pinned', isEditing.current);
    if (!isEditing.current) return summary.focus();
    // Safari lets it push the field that is being edited out of view.
    summary.closest('form')?.querySelector(':focus')?.scrollIntoView?.({ block: 'nearest' });
  }, [failures, failuresAtMount, isEditing]);

  // In the order of the page, then those with no field.
  const names = [...new Set([...(places?.keys() ?? []), ...Object.keys(fields)])].filter((name) =>
    Object.hasOwn(fields, name),
  );
  if (!message && names.length === 0) return null;

  return (
    <div ref={root} role="alert" tabIndex={-1} className="cx-error-summary">
      <p className="cx-error-summary-title">{message ?? words.formInvalid}</p>
      {names.length > 0 && (
        <ul>
          {names.map((name) => {
            const place = places?.get(name);
            const label = place ? place.labels.join(', ') : name;
            const text = label ? words.formFieldError(label, fields[name] ?? '') : fields[name];
            const visit = (event: MouseEvent) => {
              // Following the link would change the URL, which a hash router takes for a route.
              event.preventDefault();
              place?.element.focus();
              place?.element.closest('.cx-field')?.scrollIntoView?.({ block: 'nearest' });
            };
            return (
              <li key={name}>
                {place ? (
                  <a href={`#${place.element.id}`} onClick={visit}>
                    {text}
                  </a>
                ) : (
                  text
                )}
              </li>
            );
          })}
        </ul>
      )}
    </div>
  );
}
