import { installCortexUIRuntime, registerWebMcp } from '@cortexui/runtime';
import { People, rows } from './parts/People.jsx';
import { range, render, time } from './render.js';

render(<People />);
const runtime = installCortexUIRuntime(window);
registerWebMcp(runtime);

function bareLoop() {
  const actions = [];
  for (const element of document.querySelectorAll('[data-ai-action]')) {
    if (!element.checkVisibility({ visibilityProperty: true })) continue;
    actions.push({
      id: element.getAttribute('data-ai-id'),
      action: element.getAttribute('data-ai-action'),
      state: element.getAttribute('data-ai-state'),
      section: element.closest('[data-ai-section]').getAttribute('data-ai-section'),
      label: element.textContent.trim(),
    });
  }
  return actions;
}

export const bare = () => time(() => bareLoop().length, rows * 2);
export const actions = () => time(() => runtime.getAvailableActions().length, rows * 2);
export const snapshot = () => time(() => runtime.snapshot().tables[0].totalRows, rows);

/** One change of text, with all that observers do about it. A test shows that they put off no scan. */
export async function textChange() {
  if ((await document.modelContext.getTools()).length !== 4)
    throw new Error('The WebMCP tools are not registered.');
  const changes = 200;
  const clock = document.getElementById('clock');
  const start = performance.now();
  for (const count of range(changes)) {
    clock.textContent = count;
    await Promise.resolve();
  }
  return (performance.now() - start) / changes;
}
