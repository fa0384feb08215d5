import './console.css';
import { Tabs, toast } from '@cortexui/components';
import { Box } from '@cortexui/primitives';
import { useEffect, useRef, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { App } from '../../../examples/back-office/src/App.js';
import { createMemoryHistory } from '../../../examples/back-office/src/routing/history.js';
import { createApi } from '../../../examples/back-office/src/server/api.js';
import { seedDatabase } from '../../../examples/back-office/src/server/seed.js';
import { TaskList } from './TaskList.js';
import type { Task } from './tasks.js';
import { ToolForm, type Draft } from './ToolForm.js';
import { Transcript } from './Transcript.js';
import { useToolCalls } from './useToolCalls.js';
import { pause, untilLoaded, useAfterglow, useAppDialog } from './watchApp.js';

const freshApp = (start: string, key: number, latencyMs: number) => (
  <App key={key} api={createApi(seedDatabase(), latencyMs)} history={createMemoryHistory(start)} />
);

/** `paceMs` is the pause before each call of a task, so that a person can follow. */
export function AppWithConsole({ paceMs = 1000 }: { paceMs?: number }) {
  const [app, setApp] = useState(() => freshApp('/orders', 0, paceMs / 5));
  const [running, setRunning] = useState<Task | 'tool'>();
  const [tab, setTab] = useState('tasks');
  const [draft, setDraft] = useState<Draft>({ name: 'read_page', input: '{}' });
  const { records, call, clear } = useToolCalls();
  const dialog = useAppDialog();
  useAfterglow();

  // A task must not go on in the next story.
  const runs = useRef({ count: 0 });
  useEffect(() => {
    const started = runs.current;
    return () => {
      started.count += 1;
    };
  }, []);

  async function runTask(task: Task) {
    if (running) return;
    const run = ++runs.current.count;
    toast.dismiss();
    flushSync(() => {
      setRunning(task);
      setApp(freshApp(task.start, run, paceMs / 5));
      clear();
    });
    for (const [tool, input] of task.calls) {
      await Promise.all([untilLoaded(), pause(paceMs)]);
      if (run !== runs.current.count) return;
      if ((await call(tool, input))?.status === 'refused') break;
    }
    setRunning(undefined);
  }

  async function runTool(tool: string, input: unknown) {
    setRunning('tool');
    await call(tool, input);
    setRunning(undefined);
  }

  const panel = (
    <Box as="aside" aiHidden className="console" aria-label="Agent console">
      <h2>Agent console</h2>
      <p className="console-muted">
        The app is also an API. Watch an agent use it, by name and with no screenshots.
      </p>
      <Tabs
        id="console"
        label="What to run"
        value={tab}
        onValueChange={setTab}
        items={[
          {
            value: 'tasks',
            label: 'Scripted tasks',
            content: <TaskList running={running} onRun={runTask} />,
          },
          {
            value: 'tool',
            label: 'Any tool',
            content: <ToolForm draft={draft} onDraft={setDraft} isBusy={Boolean(running)} onCall={runTool} />,
          },
        ]}
      />
      <Transcript records={records} />
    </Box>
  );

  return (
    <>
      <div className="console-app">{app}</div>
      {dialog ? createPortal(panel, dialog) : panel}
    </>
  );
}
