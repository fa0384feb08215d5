import { note } from './terminal.js';

/** Makes a reporter of progress. A terminal gets one line that is rewritten, and a log a line every two seconds. */
export function showProgress(verb: string): (done: number, total: number) => void {
  const { isTTY } = process.stderr;
  let shown = Date.now();
  let isOnScreen = false;
  return (done, total) => {
    if (done === total) {
      if (isOnScreen) process.stderr.write('\r\x1b[K');
      return;
    }
    if (Date.now() - shown < (isTTY ? 100 : 2000)) return;
    shown = Date.now();
    const text = `${verb} file ${done + 1} of ${total}`;
    if (isTTY) process.stderr.write(`\r\x1b[K${text}`);
    else note(text);
    isOnScreen = isTTY;
  };
}
