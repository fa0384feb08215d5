import type { ServerContext } from '@modelcontextprotocol/server';
import { QUESTION_MS } from './questions.js';

/** Well within the 60 s that clients give a call by default. */
const EVERY_MS = 15_000;

/** By the request's signal. The older revision runs the handler again, with the same signal, for each answer. */
const reports = new WeakMap<AbortSignal, { progress: number; timer?: NodeJS.Timeout }>();

/** Tells a client that asked for progress that its call is alive, as while a person decides. Returns how to stop. */
export function reportProgress({
  mcpReq: { _meta, signal, notify },
}: Pick<ServerContext, 'mcpReq'>): () => void {
  const report = reports.get(signal) ?? { progress: 0 };
  const stop = () => clearInterval(report.timer);
  const progressToken = _meta?.progressToken;
  if (progressToken === undefined) return stop;

  stop();
  reports.set(signal, report);
  const end = Date.now() + QUESTION_MS;
  report.timer = setInterval(() => {
    if (signal.aborted || Date.now() > end) return stop();
    const params = { progressToken, progress: ++report.progress };
    notify({ method: 'notifications/progress', params }).catch(stop);
  }, EVERY_MS).unref();
  return stop;
}
