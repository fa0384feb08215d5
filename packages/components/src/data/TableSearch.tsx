'use client';
import { useControl } from '@cortexui/primitives/internal';
import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type ChangeEvent,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { useScopedId } from '../scope/useScopedId.js';

/** How long a person must pause before what they typed is searched for. */
const PAUSE_MS = 200;

interface TableSearchProps {
  name: string;
  label: string;
  placeholder: string | undefined;
  search: string;
  onSearch: (search: string) => unknown;
  aiHidden: boolean | undefined;
}

/** The text in the box. It follows `search`, unless that is just an earlier search arriving late. */
function useTypedText(search: string) {
  const [state, setState] = useState({ search, text: search, sent: [] as string[] });
  if (state.search !== search) {
    const echo = state.sent.indexOf(search);
    setState(
      echo < 0 ? { search, text: search, sent: [] } : { ...state, search, sent: state.sent.slice(echo + 1) },
    );
  }
  return [state, setState] as const;
}

/** A table's search box. It has no `name`, so a form around the table does not send it. */
export function TableSearch({
  name,
  label,
  placeholder,
  search,
  onSearch,
  aiHidden,
}: TableSearchProps): ReactElement {
  const [{ text, sent }, setTyped] = useTypedText(search);
  const id = useScopedId(name);
  const { attributes, follow } = useControl(
    { aiId: id, 'data-ai-field-name': id, actionType: 'read', aiHidden, label, value: text },
    'search',
  );

  function send(typed: string) {
    const next = typed.trim();
    if (next === (sent.at(-1) ?? search)) return undefined;
    setTyped((state) => ({ ...state, sent: [...state.sent, next] }));
    return onSearch(next);
  }
  const latest = useRef(send);
  useLayoutEffect(() => void (latest.current = send));

  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const endPause = useRef<() => void>(undefined);
  function stopWaiting() {
    clearTimeout(timer.current);
    endPause.current?.();
  }
  useEffect(() => stopWaiting, []);

  function onChange(event: ChangeEvent<HTMLInputElement>) {
    // A surrounding form must not treat this as an edit.
    event.stopPropagation();
    const typed = event.currentTarget.value;
    setTyped((state) => ({ ...state, text: typed }));
    stopWaiting();
    // A script sets the whole text at once, so skip the pause.
    if (!event.nativeEvent.isTrusted) return follow(send(typed), typed);
    const searching = new Promise((resolve) => {
      endPause.current = () => resolve(undefined);
      timer.current = setTimeout(() => resolve(latest.current(typed)), PAUSE_MS);
    });
    follow(searching, typed);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    stopWaiting();
    follow(send(text), text);
  }

  return (
    <div className="cx-table-search">
      <input
        {...attributes}
        type="search"
        aria-label={label}
        placeholder={placeholder ?? label}
        autoComplete="off"
        className="cx-input"
        onChange={onChange}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}
