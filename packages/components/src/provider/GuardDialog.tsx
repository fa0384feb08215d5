'use client';
import type { FieldValue } from '@cortexui/contract';
import type { Field, GuardRequest } from '@cortexui/runtime';
import { Fragment, useId, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { useMessages } from '../messages/useMessages.js';
import { Modal } from '../overlays/Modal.js';
import { guardMessages, type GuardMessages } from './guardMessages.js';

type Row = [term: string, detail: ReactNode];

function Details({ rows, id }: { rows: Row[]; id?: string }) {
  return (
    <dl id={id} className="cx-guard-details">
      {rows.map(([term, detail], index) => (
        <Fragment key={index}>
          <dt>{term}</dt>
          <dd>{detail}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

/** A choice as the form shows it, with the value that is sent where that says something else. */
function nameChoice(value: string, options: Field['options']) {
  const label = value && options?.find((option) => option.value === value)?.label;
  if (!label) return value;
  return label.toLowerCase() === value.toLowerCase() ? label : `${label} (${value})`;
}

function showValue(value: FieldValue, options: Field['options'], words: GuardMessages) {
  if (typeof value === 'boolean') return words.guardChecked(value);
  const parts = Array.isArray(value) ? value : [String(value ?? '')];
  const text = parts.map((part) => nameChoice(part, options)).join(', ');
  // Isolated, so that no value can reorder the text around it.
  return text ? <bdi>{text}</bdi> : <em>{words.guardEmpty}</em>;
}

function summarize(request: GuardRequest, words: GuardMessages): Row[] {
  const { label, action, id, entity, entityId, risk, sideEffects } = request;
  const record = [entity, entityId].filter((part) => part !== undefined).join(' ');
  const rows: Row[] = [
    [
      words.guardAction,
      <>
        <strong>{label}</strong> <code dir="ltr">{action ?? id}</code>
      </>,
    ],
    [words.guardRecord, record && <bdi>{record}</bdi>],
    [words.guardRisk, risk && words.guardRiskLevel(risk)],
    [
      words.guardSideEffects,
      sideEffects?.length && (
        <ul>
          {sideEffects.map((effect, index) => (
            <li key={index}>{effect}</li>
          ))}
        </ul>
      ),
    ],
  ];
  return rows.filter(([, detail]) => Boolean(detail));
}

interface GuardDialogProps {
  request: GuardRequest;
  /** The fields of the request's form, for the names of their choices. */
  fields: Field[];
  onAnswer: (isAllowed: boolean) => void;
}

/** Asks a person about an agent's request. It has no contract, and no script can say yes in it. */
export function GuardDialog({ request, fields, onAnswer }: GuardDialogProps): ReactElement {
  const words = useMessages(guardMessages);
  const summaryId = useId();
  const { description, values = {}, labels = {}, risk, actionType } = request;
  const isDanger = risk === 'high' || risk === 'critical' || actionType === 'delete';
  const valueRows = Object.entries(values).map(([name, value]): Row => [
    (Object.hasOwn(labels, name) && labels[name]) || name,
    showValue(value, fields.find((field) => field.name === name)?.options, words),
  ]);

  function allow({ nativeEvent, detail }: MouseEvent) {
    // The second half of a double click would answer the next question, unread.
    if (nativeEvent.isTrusted && detail < 2) onAnswer(true);
  }

  return (
    <Modal
      open
      aiHidden
      role="alertdialog"
      aria-describedby={summaryId}
      title={words.guardTitle}
      closeButton={false}
      onClose={() => onAnswer(false)}
      footer={
        <>
          <button
            type="button"
            className="cx-button cx-button-secondary"
            // oxlint-disable-next-line jsx-a11y/no-autofocus -- A dialog that asks starts on the safe answer.
            autoFocus
            onClick={() => onAnswer(false)}
          >
            {words.guardDecline}
          </button>
          <button
            type="button"
            className={`cx-button cx-button-${isDanger ? 'danger' : 'primary'}`}
            onClick={allow}
          >
            {words.guardAllow}
          </button>
        </>
      }
    >
      {description && <p className="cx-modal-message">{description}</p>}
      <Details id={summaryId} rows={summarize(request, words)} />
      {valueRows.length > 0 && <Details rows={valueRows} />}
    </Modal>
  );
}
