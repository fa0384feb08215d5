import axe from 'axe-core';
import { afterEach, expect } from 'vitest';
import { stopTransitions } from './stopTransitions.js';

/** A theme changes only colours, and these are axe's rules about colour. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

// A story stays on the page until the next one starts. It has passed every check in the light theme, so it is
// switched to the dark one as it stands, and not rendered and played a second time.
afterEach(async ({ task }) => {
  if (task.result?.state === 'fail') return;
  const root = document.documentElement;
  const restoreTransitions = stopTransitions();
  root.dataset.theme = 'dark';
  try {
    const { violations } = await axe.run(document.body, {
      runOnly: COLOUR_RULES,
      resultTypes: ['violations'],
    });
    const faults = violations.flatMap(({ nodes }) =>
      nodes.map((node) => `${node.html}\n${node.failureSummary}`),
    );
    expect(faults, 'the story passes axe in the dark theme').toEqual([]);
  } finally {
    root.dataset.theme = 'light';
    restoreTransitions();
  }
});
