'use client';
import { useId, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { useMessages } from '../messages/useMessages.js';
import { paletteMessages } from './paletteMessages.js';
import type { Command } from './readCommands.js';
import { searchCommands } from './searchCommands.js';

const MOST_SHOWN = 50;

interface CommandListProps {
  commands: Command[];
  /** Why the last command did not run. */
  notice: string | undefined;
  onChoose: (command: Command) => void;
}

/** The palette's text box and its list. Focus stays in the box, and the arrow keys move through the list. */
export function CommandList({ commands, notice, onChoose }: CommandListProps): ReactElement {
  const words = useMessages(paletteMessages);
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState('');
  const [active, setActive] = useState(0);
  const found = searchCommands(commands, query);
  const shown = found.slice(0, MOST_SHOWN);
  const left = found.length - shown.length;

  useLayoutEffect(() => {
    list.current?.children[active]?.scrollIntoView?.({ block: 'nearest' });
  }, [active, query]);

  function onKeyDown(event: KeyboardEvent) {
    // These keys belong to an IME. Safari marks that by key code alone.
    if (event.nativeEvent.isComposing || event.keyCode === 229) return;
    const move = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
    if (move === undefined) return;
    event.preventDefault();
    const chosen = shown[active];
    if (move) setActive((active + move + shown.length) % Math.max(shown.length, 1));
    else if (chosen && !event.repeat) onChoose(chosen);
  }

  return (
    <>
      <input
        className="cx-palette-input"
        role="combobox"
        aria-label={words.paletteSearch}
        aria-expanded={shown.length > 0}
        aria-controls={id}
        aria-autocomplete="list"
        aria-activedescendant={shown[active] && `${id}${active}`}
        placeholder={words.paletteSearch}
        autoComplete="off"
        spellCheck={false}
        value={query}
        onChange={({ target }) => {
          setQuery(target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      <div
        ref={list}
        id={id}
        role="listbox"
        aria-label={words.paletteTitle}
        className="cx-palette-list"
        tabIndex={-1}
        hidden={shown.length === 0}
      >
        {shown.map((command, index) => (
          // oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/interactive-supports-focus -- The text box takes the keys.
          <div
            key={index}
            id={`${id}${index}`}
            role="option"
            aria-selected={index === active}
            onPointerMove={() => setActive(index)}
            onClick={() => onChoose(command)}
          >
            <bdi>{command.label}</bdi>{' '}
            <bdi className="cx-palette-record">
              {command.label.includes(command.record) ? '' : command.record}
            </bdi>{' '}
            <small>{command.isGuarded ? words.paletteAsks : command.isLink ? words.paletteGoTo : ''}</small>
          </div>
        ))}
      </div>
      <div role="status" className="cx-palette-note">
        {found.length === 0 ? words.paletteEmpty : (notice ?? (left > 0 ? words.paletteMore(left) : ''))}
      </div>
    </>
  );
}
