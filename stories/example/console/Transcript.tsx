import { Badge } from '@cortexui/components';
import { useEffect, useRef } from 'react';
import type { CallRecord } from './useToolCalls.js';

const VARIANTS = {
  success: 'success',
  triggered: 'info',
  pending: 'warning',
  refused: 'warning',
  error: 'error',
} as const;

function Call({ tool, input, result, outcome, tokens }: CallRecord) {
  const note = outcome?.message ?? outcome?.changes?.statuses?.join(' ');
  const given = JSON.stringify(input, null, 1).replace(/\s*\n\s*/g, ' ');
  return (
    <li>
      <div className="console-line">
        <code>{tool}</code>
        <Badge variant={outcome ? VARIANTS[outcome.status] : 'neutral'}>
          {outcome?.status ?? (result ? 'read' : 'running')}
        </Badge>
      </div>
      {given !== '{}' && <code className="console-muted">{given}</code>}
      {note && <p>{note}</p>}
      {result !== undefined && (
        <details>
          <summary>
            {tokens === undefined ? 'Result' : `Result · ${tokens.toLocaleString('en')} tokens`}
          </summary>
          <pre>{JSON.stringify(result, null, 2)}</pre>
        </details>
      )}
    </li>
  );
}

/** Each call, with its outcome and the tokens that the call and its result take. */
export function Transcript({ records }: { records: CallRecord[] }) {
  const log = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (records.length > 0) log.current?.scrollTo(0, log.current.scrollHeight);
  }, [records]);
  const total = records.reduce((sum, { tokens = 0 }) => sum + tokens, 0);

  return (
    <>
      <div className="console-line">
        <h3>Calls</h3>
        {total > 0 && <strong>{`${total.toLocaleString('en')} tokens`}</strong>}
      </div>
      <div ref={log} role="log" aria-label="Calls" className="console-log">
        {records.length === 0 ? (
          <p className="console-muted">Pick a task, and watch the app.</p>
        ) : (
          <ol dir="ltr">
            {records.map((record) => (
              <Call key={record.id} {...record} />
            ))}
          </ol>
        )}
      </div>
      {total > 0 && (
        <small className="console-muted">Calls and results in o200k_base. The tool list is extra.</small>
      )}
    </>
  );
}
