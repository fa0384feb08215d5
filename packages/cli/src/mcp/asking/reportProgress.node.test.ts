import { afterEach, expect, test, vi } from 'vitest';
import { reportProgress } from './reportProgress.js';

afterEach(() => void vi.useRealTimers());

test('progress rises through the questions of one request, and only while it is open and wanted', () => {
  vi.useFakeTimers();
  const controller = new AbortController();
  const notify = vi.fn(() => Promise.resolve());
  const mcpReq = { _meta: { progressToken: 0 }, signal: controller.signal, notify };
  const after = (seconds) => {
    vi.advanceTimersByTime(seconds * 1000);
    return notify.mock.calls.splice(0).map(([{ params }]) => params.progress);
  };

  reportProgress({ mcpReq: { ...mcpReq, _meta: undefined } });
  expect(after(60)).toEqual([]);
  reportProgress({ mcpReq });
  expect(after(40)).toEqual([1, 2]);
  const stop = reportProgress({ mcpReq });
  expect(after(20)).toEqual([3]);
  stop();
  expect(after(60)).toEqual([]);
  reportProgress({ mcpReq });
  controller.abort();
  expect(after(60)).toEqual([]);
});
