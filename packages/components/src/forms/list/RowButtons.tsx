'use client';
import { ButtonBase } from '@cortexui/primitives';
import type { ReactElement } from 'react';
import { useMessages } from '../../messages/useMessages.js';
import { listMessages } from './listMessages.js';

interface RowButtonsProps {
  /** The contract id of the list, which starts the names of the actions. */
  listId: string;
  label: string;
  index: number;
  count: number;
  canRemove: boolean;
  /** Absent if the rows cannot be reordered. */
  onMove: ((to: number) => void) | undefined;
  onRemove: () => void;
}

/** The buttons that move and remove one row of a `FieldList`. */
export function RowButtons(props: RowButtonsProps): ReactElement {
  const { listId, label, index, count, canRemove, onMove, onRemove } = props;
  const words = useMessages(listMessages);
  const button = (verb: string, name: string, path: string, isEnabled: boolean, onClick: () => void) => (
    <ButtonBase
      action={`${listId}-${verb}-${index}`}
      className="cx-icon-button"
      aria-label={name}
      // Not `disabled`, which would drop the focus as a row reaches the top.
      aria-disabled={!isEnabled}
      onClick={onClick}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={path} />
      </svg>
    </ButtonBase>
  );
  return (
    <div className="cx-list-buttons">
      {onMove && button('up', words.listMoveUp(label), 'm4 10 4-4 4 4', index > 0, () => onMove(index - 1))}
      {onMove &&
        button('down', words.listMoveDown(label), 'm4 6 4 4 4-4', index < count - 1, () => onMove(index + 1))}
      {button('remove', words.listRemove(label), 'm4 4 8 8m0-8-8 8', canRemove, onRemove)}
    </div>
  );
}
