import { ActionButton, FormField, Select, Textarea } from '@cortexui/components';
import { getTools, type Tool } from '@cortexui/runtime';
import { useState } from 'react';

/** A value of the right type for a property, to be typed over. */
function sampleOf({ type, enum: choices }: Record<string, unknown>): unknown {
  if (Array.isArray(choices)) return choices[0];
  const kind = String([type].flat()[0]);
  return { array: [], boolean: false, number: 0, integer: 0, object: {} }[kind] ?? '';
}

function sampleInput({ inputSchema: { properties, required = [] } }: Tool) {
  return JSON.stringify(Object.fromEntries(required.map((key) => [key, sampleOf(properties[key] ?? {})])));
}

export interface Draft {
  name: string;
  input: string;
}

interface ToolFormProps {
  draft: Draft;
  onDraft: (draft: Draft) => void;
  isBusy: boolean;
  onCall: (name: string, input: unknown) => unknown;
}

/** Calls any tool that the screen has at this moment. */
export function ToolForm({ draft, onDraft, isBusy, onCall }: ToolFormProps) {
  const [error, setError] = useState<string>();
  // The screen, and so its tools, may have changed by the time somebody reaches for the list.
  const [, refresh] = useState({});
  const tools = getTools(window.__CORTEX_UI__);
  const tool = tools.find(({ name }) => name === draft.name);

  function choose(name: string) {
    const chosen = tools.find((each) => each.name === name);
    onDraft({ name, input: chosen ? sampleInput(chosen) : '{}' });
    setError(undefined);
  }
  function call() {
    try {
      onCall(draft.name, JSON.parse(draft.input.trim() || '{}'));
      setError(undefined);
    } catch (fault) {
      setError(`This is not JSON, so nothing was called. ${(fault as Error).message}`);
    }
  }

  const keys = Object.keys(tool?.inputSchema.properties ?? {}).join(', ');
  return (
    <div className="console-tools" onPointerEnter={() => refresh({})} onFocus={() => refresh({})}>
      <FormField label="Tool" hint={tool && <span title={tool.description}>{tool.description}</span>}>
        <Select
          placeholder="Choose a tool"
          options={tools.map(({ name }) => ({ value: name, label: name }))}
          value={tool?.name ?? ''}
          onValueChange={choose}
        />
      </FormField>
      <FormField label="Input, as JSON" hint={keys && `Keys: ${keys}`} error={error}>
        <Textarea
          rows={2}
          dir="ltr"
          spellCheck={false}
          value={draft.input}
          onValueChange={(input) => onDraft({ ...draft, input })}
        />
      </FormField>
      <ActionButton
        action="call-tool"
        label="Call"
        size="small"
        aria-disabled={isBusy || !tool}
        onClick={call}
      />
    </div>
  );
}
