import { getTools, type Outcome } from '@cortexui/runtime';
import { useRef, useState } from 'react';
import type { ToolCall } from './tasks.js';

/** A call, and once it has ended, what came of it. */
export interface CallRecord {
  id: number;
  tool: string;
  input: unknown;
  result?: unknown;
  /** The last outcome in the result. A read has none. */
  outcome?: Outcome | undefined;
  tokens?: number;
}

interface ToolCalls {
  records: CallRecord[];
  call: (...given: [ToolCall[0], unknown]) => Promise<Outcome | undefined>;
  clear: () => void;
}

/** The tokenizer is large, so it is fetched with the first call. */
async function countTokens(...values: unknown[]) {
  const tokenizer = await import('gpt-tokenizer/encoding/o200k_base');
  const text = values.map((value) => JSON.stringify(value)).join('');
  // A marker such as <|endoftext|> in somebody's input is plain text.
  return tokenizer.countTokens(text, { disallowedSpecial: new Set() });
}

async function execute(name: string, input: unknown) {
  const tool = getTools(window.__CORTEX_UI__).find((each) => each.name === name);
  return tool?.execute(input) ?? { status: 'refused', message: 'This screen has no such tool.' };
}

/** Calls the page's tools as a model would, and keeps a record of each call. */
export function useToolCalls(): ToolCalls {
  const [records, setRecords] = useState<CallRecord[]>([]);
  const lastId = useRef(0);

  async function call(tool: string, input: unknown) {
    const id = ++lastId.current;
    const update = (known: Partial<CallRecord>) =>
      setRecords((all) => all.map((each) => (each.id === id ? { ...each, ...known } : each)));
    setRecords((all) => [...all, { id, tool, input }]);

    const result = await execute(tool, input);
    const last = [result].flat().at(-1) as Partial<Outcome> | undefined;
    const outcome = last?.status ? (last as Outcome) : undefined;
    update({ result, outcome });
    void countTokens(tool, input, result).then((tokens) => update({ tokens }));
    return outcome;
  }

  return { records, call, clear: () => setRecords([]) };
}
