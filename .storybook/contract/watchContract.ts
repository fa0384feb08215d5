import type { ValidationOptions } from '@cortexui/contract';
import { addons } from 'storybook/preview-api';
import { readReport } from './readReport.js';
import { POINT, REPORT, REQUEST } from './report.js';

const SETTLE_MS = 60;
const OUTLINE = { outline: '2px solid #e5399e', outlineOffset: '2px' };

/** Keeps the Contract panel in step with the story. Returns how to stop. */
export function publishContract(options?: ValidationOptions): () => void {
  const channel = addons.getChannel();
  let elements: Element[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let outline: Animation | undefined;

  function publish() {
    timer = undefined;
    const report = readReport(options);
    elements = [...report.keys()];
    channel.emit(REPORT, [...report.values()]);
  }
  function schedule() {
    timer ??= setTimeout(publish, SETTLE_MS);
  }
  // An animation draws the outline without touching the story's DOM.
  function point(index: number) {
    outline?.cancel();
    outline = elements[index]?.animate([OUTLINE, OUTLINE], { fill: 'forwards' });
  }

  const observer = new MutationObserver(schedule);
  observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  channel.on(REQUEST, schedule);
  channel.on(POINT, point);
  schedule();

  return () => {
    observer.disconnect();
    clearTimeout(timer);
    channel.off(REQUEST, schedule);
    channel.off(POINT, point);
  };
}

/** Fails a story whose contract has errors. */
export function assertValidContract(options?: ValidationOptions): void {
  const errors = [...readReport(options).values()].flatMap(({ tag, findings }) =>
    findings
      .filter(({ level }) => level === 'error')
      .map(({ code, message, fix }) => `${code} at <${tag}>: ${message} ${fix}`),
  );
  if (errors.length > 0) throw new Error(`The story's contract is not valid:\n${errors.join('\n')}`);
}
