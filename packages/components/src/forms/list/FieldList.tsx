'use client';
import { PREFIX } from '@cortexui/contract/internal';
import {
  toAttributes,
  useFieldContract,
  useMergedRef,
  useScopedElement,
  type Attributes,
  type FieldProps,
  type NativeProps,
} from '@cortexui/primitives/internal';
import { clsx } from 'clsx/lite';
import { useId, useRef, type ChangeEvent, type ReactElement, type ReactNode } from 'react';
import { ActionButton } from '../../actions/ActionButton.js';
import { useMessages } from '../../messages/useMessages.js';
import { useFormReset } from '../controls/useFormReset.js';
import { useFieldError } from '../field/useFieldError.js';
import { pathOf, readValues, type FormValues } from '../form/readValues.js';
import { listMessages } from './listMessages.js';
import { RowButtons } from './RowButtons.js';
import { useRows, type Row } from './useRows.js';

/** What a `FieldList` tells the function that renders one of its rows. */
export interface FieldListRow<Item = FormValues> {
  /** The name for one of the row's fields: `name('sku')` gives `items.0.sku`. */
  name: (key: string) => string;
  /** The values that the row starts with. Pass each to its control's `defaultValue`. */
  defaultValue: Partial<Item>;
  /** Its place, from 0. */
  index: number;
}

interface OwnProps<Item> extends Omit<FieldProps, 'required' | 'fieldType' | 'fieldFormat'> {
  /** The key of the array among the form's values. */
  name: string;
  /** What people call the list. */
  label: string;
  /** What people call one row, such as "Item". It gives "Item 2" and "Add item". */
  itemLabel?: string | undefined;
  /** The rows at the start, and after a reset. */
  defaultValue?: readonly Item[] | undefined;
  /** The values that an added row starts with. */
  newItem?: Partial<Item> | undefined;
  /**
   * The fewest rows. The list starts with at least this many.
   * @default 0
   */
  min?: number | undefined;
  /** The most rows. */
  max?: number | undefined;
  /**
   * Whether each row has buttons that move it up and down.
   * @default true
   */
  reorderable?: boolean | undefined;
  /** Called with the rows' values after each edit, addition, removal and move. They have not been validated. */
  onValueChange?: ((items: FormValues[]) => void) | undefined;
  /** Renders the fields of one row. */
  children: (row: FieldListRow<Item>) => ReactNode;
}

/** The props of `FieldList`. */
export type FieldListProps<Item = FormValues> = NativeProps<'fieldset', OwnProps<Item>>;

/** The contract that the group keeps too, because it covers every field in the rows. */
const COVERING = /^data-ai-(sensitive|hidden|entity|entity-id|section|scope|required-roles)$/;

const FOCUSABLE = ':is(input,select,textarea,button):enabled:not([type=hidden],[tabindex="-1"])';

function readItems(form: HTMLFormElement, name: string) {
  const found = pathOf(name).reduce<unknown>(
    (at, step) => (at as FormValues | undefined)?.[step],
    readValues(form, null, null),
  );
  return Array.isArray(found) ? (found as FormValues[]) : [];
}

/** Rows of the same fields, which people add, remove and reorder. The form's value is an array of objects. */
export function FieldList<Item = FormValues>(props: FieldListProps<Item>): ReactElement {
  const { name, itemLabel, defaultValue = [], newItem = {}, min = 0, max = Infinity, ...more } = props;
  const { reorderable = true, onValueChange, children, error: ownError, disabled, ref, ...rest } = more;
  const words = useMessages(listMessages);
  const errorId = useId();
  const root = useRef<HTMLFieldSetElement>(null);
  const error = useFieldError(name, ownError);

  const blanks = (count: number) => Array.from({ length: count }, () => newItem);
  const initial = [...defaultValue, ...blanks(min - defaultValue.length)];
  const { rows, latest, create, change } = useRows<Item>(root, name, initial);
  const report = () =>
    onValueChange && root.current?.form && onValueChange(readItems(root.current.form, name));
  /** `focus` finds what takes the focus, among the rows and the add button. */
  function update(next: Row<Item>[], focus?: (parts: Element[]) => Element | null | undefined) {
    change(next, () => {
      const parts = [
        ...(root.current?.querySelectorAll(':scope > :is(.cx-list-row:not([hidden]), .cx-button)') ?? []),
      ];
      (focus?.(parts) as HTMLElement | null | undefined)?.focus();
      report();
    });
  }
  useFormReset(root, () => update(create(initial)));

  const given = Object.entries(toAttributes(rest));
  const { attributes: field } = useFieldContract({
    ...Object.fromEntries(given.filter(([key]) => key.startsWith(PREFIX))),
    name,
    disabled,
    fieldType: 'list',
    fieldFormat: 'array of objects',
    error: error?.redacted,
    value: rows.length,
    // An agent that gives the whole list empties it, asks for that many rows, and then fills them.
    onValueChange(count: number | null) {
      const kept = latest().slice(0, count ?? 0);
      update([...kept, ...create(blanks((count ?? 0) - kept.length))]);
    },
  });
  const listId = field['data-ai-id'] ?? name;
  const item = itemLabel ?? words.listItem;

  function renderRow(row: Row<Item>, index: number, isSample = false) {
    const label = words.listRow(item, index + 1);
    const others = rows.filter((other) => other !== row);
    return (
      <fieldset
        key={row.key}
        className="cx-list-row"
        aria-label={label}
        hidden={isSample}
        disabled={isSample}
      >
        <div className="cx-list-fields">
          {children({ name: (key) => `${name}.${index}.${key}`, defaultValue: row.defaultValue, index })}
        </div>
        {!isSample && (
          <RowButtons
            {...{ listId, label, index }}
            count={rows.length}
            canRemove={rows.length > min}
            onMove={reorderable ? (to) => update(others.toSpliced(to, 0, row)) : undefined}
            onRemove={() => update(others, (parts) => parts[index]?.querySelector(FOCUSABLE) ?? parts.at(-1))}
          />
        )}
      </fieldset>
    );
  }

  const group: Attributes = {
    ...Object.fromEntries(given.filter(([key]) => !key.startsWith(PREFIX) || COVERING.test(key))),
    name,
    disabled,
    ref: useMergedRef(root, ref),
    className: clsx('cx-list', props.className),
    'aria-describedby': clsx(error && errorId, props['aria-describedby']) || undefined,
    onChange(event: ChangeEvent<HTMLFieldSetElement>) {
      props.onChange?.(event);
      // After the render that the edit causes, which may add fields to the row.
      queueMicrotask(report);
    },
    children: (
      <>
        <legend
          {...field}
          {...{ min: min || undefined, max: max === Infinity ? undefined : max }}
          className="cx-field-label"
        >
          {props.label}
        </legend>
        {/* With no rows, a hidden sample tells agents which fields a row has. */}
        {rows.length > 0
          ? rows.map((row, index) => renderRow(row, index))
          : renderRow({ key: -1, defaultValue: newItem }, 0, true)}
        {error && (
          <div id={errorId} className="cx-field-error">
            {error.text}
          </div>
        )}
        <ActionButton
          action={`${listId}-add`}
          label={words.listAdd(item)}
          variant="secondary"
          size="small"
          aria-disabled={rows.length >= max}
          onClick={() =>
            update([...rows, ...create(blanks(1))], (parts) => parts.at(-2)?.querySelector(FOCUSABLE))
          }
        />
      </>
    ),
  };
  return useScopedElement('fieldset', group);
}
