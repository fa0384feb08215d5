'use client';
import { readContract, validateAIContract, type Finding } from '@cortexui/contract';
import { descendants, findUp } from '@cortexui/contract/internal';
import { getTools, type RuntimeEvent, type Snapshot, type Tool } from '@cortexui/runtime';
import { controlsOf } from '@cortexui/runtime/internal';
import { useEffect, useState } from 'react';

const QUIET_MS = 150;
const MARKED = '[data-ai-role],[data-ai-action],[data-ai-entity-id],[axag-intent],[axag-parameter]';

/** The page as an agent would find it at one moment. */
export interface Reading {
  /** The elements that carry a contract and are not hidden from agents. */
  elements: Element[];
  errors: Finding[];
  warnings: Finding[];
  /** Absent on a page with no runtime. */
  agent: { snapshot: Snapshot; tools: Tool[]; events: RuntimeEvent[] } | undefined;
}

function read(all: Element[]): Reading {
  const runtime = window.__CORTEX_UI__;
  const { errors, warnings } = validateAIContract(document.body, runtime && controlsOf(runtime).getOptions());
  return {
    elements: all.filter(
      (each) => each.matches(MARKED) && !findUp(each, (above) => readContract(above).hidden),
    ),
    errors,
    warnings,
    agent: runtime && {
      snapshot: runtime.snapshot(),
      tools: getTools(runtime),
      events: runtime.getRecentEvents(),
    },
  };
}

/** Reads the page now, and again soon after it changes. `own` is the one root that is not part of it. */
export function useReading(own: ShadowRoot): Reading | undefined {
  const [reading, setReading] = useState<Reading>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let unsubscribe: (() => void) | undefined;
    const schedule = () => void (timer ??= setTimeout(refresh, QUIET_MS));
    const observer = new MutationObserver(schedule);

    function refresh() {
      timer = undefined;
      const all = descendants(document.body);
      setReading(read(all));
      // An app's `onCustomAttribute` may write to the page as it is read.
      observer.takeRecords();
      for (const root of [document, ...all.flatMap(({ shadowRoot }) => shadowRoot ?? [])]) {
        if (root !== own) {
          observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
        }
      }
      unsubscribe?.();
      unsubscribe = window.__CORTEX_UI__?.subscribe(schedule);
    }

    // Values and media queries change with no mutation.
    const onEvent = (event: Event) => event.target !== own.host && schedule();
    const types = ['input', 'change', 'reset', 'resize', 'toggle'];
    for (const type of types) window.addEventListener(type, onEvent, true);
    refresh();
    return () => {
      for (const type of types) window.removeEventListener(type, onEvent, true);
      clearTimeout(timer);
      observer.disconnect();
      unsubscribe?.();
    };
  }, [own]);
  return reading;
}
