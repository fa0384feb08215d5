'use client';
import { Tabs } from '@base-ui/react/tabs';
import type { Finding } from '@cortexui/contract';
import type { RuntimeEvent } from '@cortexui/runtime';
import { useState, type ReactElement } from 'react';
import { Badges } from './Badges.js';
import { ToolCaller } from './ToolCaller.js';
import { useReading } from './useReading.js';

const MOST_FINDINGS = 100;

function Events({ events }: { events: RuntimeEvent[] }) {
  if (events.length === 0) return <p className="muted">Nothing yet. Use the page, or call a tool.</p>;
  return (
    <ol className="rows" reversed>
      {events
        .toReversed()
        .map(({ type, timestamp, source, actionId, fieldId, formId, result, message }, index) => (
          <li key={events.length - index}>
            <p>
              <strong>{type}</strong> <code>{actionId ?? fieldId ?? formId}</code>
            </p>
            <p className="muted">
              {[new Date(timestamp).toLocaleTimeString(), source, result, message]
                .filter(Boolean)
                .join(' · ')}
            </p>
          </li>
        ))}
    </ol>
  );
}

interface FindingsProps {
  errors: Finding[];
  warnings: Finding[];
  onPick: (element: Element) => void;
}

function Findings({ errors, warnings, onPick }: FindingsProps) {
  const all = [...errors, ...warnings];
  if (all.length === 0) return <p className="muted">The contract is valid, with no warnings.</p>;
  return (
    <ul className="rows">
      {all.slice(0, MOST_FINDINGS).map(({ code, element, message, fix }, index) => (
        <li key={index}>
          <button type="button" className="end" onClick={() => onPick(element)}>
            Show {element.localName}
          </button>
          <p>
            {index < errors.length ? <strong className="error">Error</strong> : <strong>Warning</strong>}{' '}
            <code>{code}</code>
          </p>
          <p>{message}</p>
          <p className="muted">{fix}</p>
        </li>
      ))}
      {all.length > MOST_FINDINGS && <li className="muted">And {all.length - MOST_FINDINGS} more.</li>}
    </ul>
  );
}

const noRuntime = (
  <p className="muted">
    This page has no runtime. Wrap the app in CortexProvider, or call installCortexUIRuntime(window).
  </p>
);

/** The open inspector. Only while it is mounted is the page read. */
export function Panel({ root, id }: { root: ShadowRoot; id: string }): ReactElement | null {
  const reading = useReading(root);
  const [hasBadges, setHasBadges] = useState(true);
  const [picked, setPicked] = useState<Element>();
  if (!reading) return null;
  const { agent, errors, warnings } = reading;

  function pick(element: Element) {
    element.scrollIntoView?.({ block: 'center' });
    setPicked(element);
    setHasBadges(true);
  }

  const views = [
    { name: 'Snapshot', view: agent && <pre>{JSON.stringify(agent.snapshot, null, 2)}</pre> },
    { name: 'Tools', count: agent?.tools.length, view: agent && <ToolCaller tools={agent.tools} /> },
    { name: 'Events', count: agent?.events.length, view: agent && <Events events={agent.events} /> },
    {
      name: 'Findings',
      count: errors.length + warnings.length,
      view: <Findings errors={errors} warnings={warnings} onPick={pick} />,
    },
  ];

  return (
    <>
      {hasBadges && <Badges reading={reading} picked={picked} />}
      <Tabs.Root id={id} className="panel" defaultValue="Snapshot">
        <div className="heading">
          <strong>As an agent sees it</strong>
          <label>
            <input
              type="checkbox"
              checked={hasBadges}
              onChange={(event) => setHasBadges(event.target.checked)}
            />
            Badges
          </label>
        </div>
        <Tabs.List activateOnFocus aria-label="Views">
          {views.map(({ name, count }) => (
            <Tabs.Tab key={name} value={name}>
              {name} {count !== undefined && <span className="count">{count}</span>}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {views.map(({ name, view }) => (
          <Tabs.Panel key={name} value={name} keepMounted={name === 'Tools'}>
            {view ?? noRuntime}
          </Tabs.Panel>
        ))}
      </Tabs.Root>
    </>
  );
}
