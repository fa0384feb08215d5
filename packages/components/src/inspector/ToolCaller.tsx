'use client';
import type { Tool } from '@cortexui/runtime';
import { useId, useState, type ReactElement, type SubmitEvent } from 'react';

const show = (value: unknown) => JSON.stringify(value, null, 2);

const BLANKS: Record<string, unknown> = { array: [], boolean: false, number: 0, integer: 0 };

/** An input with a blank for each key that the tool requires. */
function startingInput({ inputSchema: { properties, required = [] } }: Tool) {
  return show(Object.fromEntries(required.map((key) => [key, BLANKS[String(properties[key]?.type)] ?? ''])));
}

/** Lists the tools, and calls one as an agent would: through the guard. */
export function ToolCaller({ tools }: { tools: Tool[] }): ReactElement {
  const id = useId();
  // Kept when the tool leaves the screen, as it often does by being called.
  const [chosen, setChosen] = useState<Tool>();
  const [input, setInput] = useState('');
  const [result, setResult] = useState('');
  const [isCalling, setCalling] = useState(false);
  const current = tools.find(({ name }) => name === chosen?.name);
  const tool = current ?? chosen;

  function choose(next: Tool) {
    if (isCalling || next.name === chosen?.name) return;
    setChosen(next);
    setInput(startingInput(next));
    setResult('');
  }

  async function call(event: SubmitEvent) {
    event.preventDefault();
    event.stopPropagation();
    if (!tool || isCalling) return;
    let parsed: unknown;
    try {
      parsed = JSON.parse(input.trim() || '{}');
    } catch (error) {
      return setResult(`The input is not JSON, so nothing was called. ${(error as Error).message}`);
    }
    const root = event.currentTarget.getRootNode() as ShadowRoot;
    const focused = root.activeElement as HTMLElement | null;
    setCalling(true);
    setResult('Calling…');
    setResult(await tool.execute(parsed).then(show, String));
    setCalling(false);
    // The call may have moved focus, so bring it back to the panel.
    focused?.focus();
  }

  return (
    <>
      <ul className="tools" aria-label="Tools">
        {tools.map((each) => (
          <li key={each.name}>
            <button type="button" aria-pressed={each.name === tool?.name} onClick={() => choose(each)}>
              {each.name}
            </button>
          </li>
        ))}
      </ul>
      {tool ? (
        <form onSubmit={call}>
          <p>
            <strong>{tool.name}</strong> {tool.description}
          </p>
          {!current && !isCalling && <p className="muted">This tool is no longer on the screen.</p>}
          <details>
            <summary>Schema</summary>
            <pre>{show({ inputSchema: tool.inputSchema, annotations: tool.annotations })}</pre>
          </details>
          <label htmlFor={id}>Input, as JSON</label>
          <textarea
            id={id}
            rows={5}
            spellCheck={false}
            value={input}
            onChange={(event) => setInput(event.target.value)}
          />
          <button className="primary" aria-disabled={isCalling}>
            Call {tool.name}
          </button>
          <output>
            <pre>{result}</pre>
          </output>
        </form>
      ) : (
        <p className="muted">Choose a tool to read its schema and call it.</p>
      )}
    </>
  );
}
