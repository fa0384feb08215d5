import { tasks, type Task } from './tasks.js';

/** `running` is whatever the console is busy with. */
export function TaskList({ running, onRun }: { running: unknown; onRun: (task: Task) => unknown }) {
  return (
    <div className="console-tasks">
      {tasks.map((task) => (
        <button
          key={task.title}
          type="button"
          aria-disabled={Boolean(running)}
          aria-current={running === task}
          onClick={() => onRun(task)}
        >
          <strong>{task.title}</strong> <small>{task.shows}</small>
        </button>
      ))}
      <small>Fixed scripts, with no model. The tools are real.</small>
    </div>
  );
}
