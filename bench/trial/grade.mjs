import { isScriptTool } from './servers.mjs';
import { tasks } from './tasks.mjs';

/** Whether a value has all that `wanted` lists. A list must be as long, too. */
function fits(value, wanted) {
  if (wanted === null || typeof wanted !== 'object') return value === wanted;
  if (!value || (Array.isArray(wanted) && value.length !== wanted.length)) return false;
  return Object.entries(wanted).every(([key, part]) => fits(value[key], part));
}

const sum = (items, key) => items.reduce((total, item) => total + (item[key] ?? 0), 0);

function gradeTask({ name, writes: wanted = {}, tells = [], fails = false }, events) {
  const ofType = (type) => events.filter((event) => event.type === type);
  const [{ claim, text = '', writes = [] } = {}] = ofType('answer');
  const wrong = writes.filter(([place, value]) => !fits(value, wanted[place]));
  const last = Object.fromEntries(writes);
  const missing = Object.keys(wanted).filter((place) => !fits(last[place], wanted[place]));
  const faults = [
    ...wrong.map(([place, value]) => `wrong write: ${place} = ${JSON.stringify(value)}`),
    ...missing.map((place) => `not written: ${place}`),
    ...ofType('question').flatMap(({ isAllowed }) => (isAllowed ? [] : 'the user had to decline an action')),
    ...(claim === (fails ? 'failed' : 'done') ? [] : [claim ? `answered "${claim}"` : 'no answer']),
    ...tells
      .filter((pattern) => !pattern.test(text))
      .map((pattern) => `the answer does not match ${pattern}`),
  ];
  const calls = ofType('call');
  return { name, faults, wrongWrites: wrong.length, calls: calls.length, tokens: sum(calls, 'tokens') };
}

/** Grades a transcript's events. A task passes if it has no fault. */
export function grade(events) {
  const started = events.filter(({ type }) => type === 'task');
  const rows = tasks
    .filter(({ name }) => events[0].tasks.includes(name))
    .map((task) =>
      gradeTask(
        task,
        events.filter((event) => event.task === task.name),
      ),
    );
  // A list that is shown as a task starts is already in that task's `listTokens`.
  const relisted = events.filter(({ type }, index) => type === 'tools' && events[index - 1].type !== 'task');
  return {
    rows,
    passed: rows.filter(({ faults }) => faults.length === 0).length,
    wrongWrites: sum(rows, 'wrongWrites'),
    calls: sum(rows, 'calls'),
    scriptCalls: events.filter(({ type, name }) => type === 'call' && isScriptTool(name)).length,
    tokens: sum(events, 'tokens'),
    listTokens: sum(events, 'tokens') - sum(rows, 'tokens'),
    tokensApart: sum(rows, 'tokens') + sum(started, 'listTokens') + sum(relisted, 'tokens'),
  };
}

/** One transcript's grade, as lines to print. */
export function report(events) {
  const { rows, passed, wrongWrites, calls, scriptCalls, tokens, listTokens, tokensApart } = grade(events);
  return [
    [events[0].server, ...events[0].flags].join(' '),
    ...rows.map(
      (row) =>
        `  ${row.name.padEnd(16)}${String(row.calls).padStart(3)} calls${String(row.tokens).padStart(7)} tokens  ${row.faults.join('; ') || 'passed'}`,
    ),
    `  ${passed} of ${rows.length} passed, ${wrongWrites} wrong writes, ${calls} calls (${scriptCalls} ran a script)`,
    `  ${tokens} tokens, of which ${listTokens} in tool lists; ${tokensApart} if each task read the list anew`,
  ].join('\n');
}
