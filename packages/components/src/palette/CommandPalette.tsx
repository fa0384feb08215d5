'use client';
import { DialogBase, type DialogBaseProps } from '@cortexui/primitives';
import { clsx } from 'clsx/lite';
import { useEffect, useLayoutEffect, useRef, useState, type MouseEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { useMessages } from '../messages/useMessages.js';
import { ConfirmDialog } from '../overlays/ConfirmDialog.js';
import { listen } from '../overlays/listen.js';
import { useControllable } from '../state/useControllable.js';
import { CommandList } from './CommandList.js';
import { paletteMessages } from './paletteMessages.js';
import { readCommands, type Command } from './readCommands.js';
import { runCommand } from './runCommand.js';

/** The props of `CommandPalette`. */
export interface CommandPaletteProps extends Omit<DialogBaseProps, 'onClose' | 'children' | 'aiHidden'> {
  /** Whether it is open, if you control that, as for a button that opens it. */
  open?: boolean | undefined;
  /** Called as it opens or closes. */
  onOpenChange?: ((open: boolean) => void) | undefined;
  /**
   * The letter that opens it, with Ctrl or Cmd. `false` leaves the keyboard alone.
   * @default 'k'
   */
  shortcut?: string | false | undefined;
}

interface Question {
  command: Command;
  answer: (isYes: boolean) => void;
}

function isShortcut(event: KeyboardEvent, letter: string) {
  if (event.defaultPrevented || event.ctrlKey === event.metaKey || event.altKey || event.shiftKey)
    return false;
  // On a non-Latin keyboard, use the key's position.
  const pressed = /^[ -~]$/.test(event.key) ? event.key : event.code.replace('Key', '');
  return pressed.toLowerCase() === letter.toLowerCase();
}

/** Lists what the page's contract says can be done here, and does it for a person. Agents neither see nor use it. */
export function CommandPalette({
  open,
  onOpenChange,
  shortcut = 'k',
  ...props
}: CommandPaletteProps): ReactElement {
  const words = useMessages(paletteMessages);
  const [isOpen, setOpen] = useControllable(open, false, onOpenChange);
  const [commands, setCommands] = useState<Command[]>();
  const [question, setQuestion] = useState<Question>();
  const [notice, setNotice] = useState<string>();

  const latest = useRef({ words, toggle: () => {} });
  useLayoutEffect(() => {
    latest.current = { words, toggle: () => (question ? undefined : change(!isOpen)) };
  });
  // The page is read first, because the open dialog puts all of it out of reach.
  useLayoutEffect(() => setCommands(isOpen ? readCommands(latest.current.words) : undefined), [isOpen]);
  useEffect(() => {
    if (!shortcut) return undefined;
    return listen(document, {
      keydown(event) {
        if (!isShortcut(event as KeyboardEvent, shortcut)) return;
        event.preventDefault();
        if (!(event as KeyboardEvent).repeat) latest.current.toggle();
      },
    });
  }, [shortcut]);

  function change(next: boolean, why?: string) {
    setNotice(why);
    setOpen(next);
  }

  const ask = (command: Command) =>
    new Promise<boolean>((resolve) => {
      const answer = (isYes: boolean) => {
        flushSync(() => setQuestion(undefined));
        resolve(isYes);
      };
      setQuestion({ command, answer });
    });

  async function choose(command: Command) {
    flushSync(() => {
      change(false);
      setCommands(undefined);
    });
    const ending = await runCommand(command, { read: () => readCommands(words), ask });
    if (ending === 'gone') change(true, words.paletteGone(command.label));
  }

  function onClick(event: MouseEvent<HTMLDialogElement>) {
    props.onClick?.(event);
    // The content fills the dialog, so this was a click on the backdrop.
    if (event.target === event.currentTarget) change(false);
  }

  const { label = '', record = '', action } = question?.command ?? {};
  const isDanger = /high|critical|delete/.test(`${action?.risk} ${action?.actionType}`);
  return (
    <>
      <DialogBase
        {...props}
        aiHidden
        aria-label={props['aria-label'] ?? words.paletteTitle}
        className={clsx('cx-modal cx-palette', props.className)}
        open={Boolean(commands)}
        onClose={() => change(false)}
        onClick={onClick}
      >
        {commands && <CommandList commands={commands} notice={notice} onChoose={choose} />}
      </DialogBase>
      {question && (
        <ConfirmDialog
          open
          aiHidden
          action="command"
          variant={isDanger ? 'danger' : 'primary'}
          title={words.paletteConfirm(label, record)}
          message={[action?.description, ...(action?.sideEffects ?? [])].filter(Boolean).join('\n')}
          confirmLabel={label}
          className="cx-palette-question"
          onConfirm={() => question.answer(true)}
          onCancel={() => question.answer(false)}
        />
      )}
    </>
  );
}
