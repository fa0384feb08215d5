'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import { DirectionProvider, type TextDirection } from '@base-ui/react/direction-provider';
import type { FieldOption } from '@cortexui/contract';
import { useLayoutEffect, useRef, useState, type ComponentProps, type ReactElement } from 'react';
import { useMessages } from '../../messages/useMessages.js';
import { formMessages } from '../formMessages.js';
import { ComboboxPopup, SHOWN_OPTIONS } from './ComboboxPopup.js';

interface Props {
  options: readonly FieldOption[];
  chosen: FieldOption[];
  onChoose: (values: string[]) => void;
  multiple: boolean;
  required: boolean;
  disabled: boolean;
  readOnly: boolean;
  inputProps: Omit<ComponentProps<'input'>, 'ref'>;
}

const isSameOption = (first: FieldOption, second: FieldOption) => first.value === second.value;

/** What people see of a combobox: the text box, the chips and the list. */
export function ComboboxSearch({
  options,
  chosen,
  onChoose,
  inputProps,
  required,
  ...modes
}: Props): ReactElement {
  const words = useMessages(formMessages);
  const [open, setOpen] = useState(false);
  const [direction, setDirection] = useState<TextDirection>('ltr');
  const isEditable = !modes.disabled && !modes.readOnly;
  const box = useRef<HTMLDivElement>(null);

  // Base UI waits to be told that the list has gone, and then puts the chosen label back in the text box.
  const actions = useRef<Base.Root.Actions>(null);
  const wasOpen = useRef(false);
  useLayoutEffect(() => {
    if (wasOpen.current && !open) actions.current?.unmount();
    wasOpen.current = open;
  }, [open]);

  const input = (
    <Base.Input
      {...inputProps}
      aria-required={required || undefined}
      className="cx-combobox-input"
      placeholder={chosen.length > 0 ? undefined : inputProps.placeholder}
      onFocus={(event) =>
        setDirection(getComputedStyle(event.currentTarget).direction === 'rtl' ? 'rtl' : 'ltr')
      }
      onBlur={({ relatedTarget }) => {
        if (!relatedTarget?.closest('.cx-combobox-trigger,.cx-combobox-popup')) setOpen(false);
      }}
      onKeyDown={(event) => {
        if (event.key !== 'Escape') return;
        // Base UI would empty a closed combobox, and keep the key from the modal that it is meant for.
        event.preventBaseUIHandler();
        if (!open) return;
        event.stopPropagation();
        event.preventDefault();
        if (!event.nativeEvent.isComposing && event.keyCode !== 229) setOpen(false);
      }}
    />
  );

  return (
    <DirectionProvider direction={direction}>
      <Base.Root<FieldOption, boolean>
        {...modes}
        items={options}
        limit={SHOWN_OPTIONS}
        autoHighlight
        isItemEqualToValue={isSameOption}
        open={open}
        actionsRef={actions}
        onOpenChange={setOpen}
        value={modes.multiple ? chosen : (chosen[0] ?? null)}
        onValueChange={(next) => onChoose([next ?? []].flat().map((option) => option.value))}
      >
        <Base.InputGroup ref={box} className="cx-input cx-combobox-box">
          {modes.multiple ? (
            <Base.Chips className="cx-combobox-chips">
              {chosen.map(({ value, label }) => (
                <Base.Chip key={value} className="cx-combobox-chip">
                  <span>{label}</span>
                  {isEditable && (
                    <Base.ChipRemove
                      className="cx-combobox-remove"
                      aria-label={words.comboboxRemove(label)}
                    />
                  )}
                </Base.Chip>
              ))}
              {input}
            </Base.Chips>
          ) : (
            input
          )}
          {isEditable && !modes.multiple && !required && (
            <Base.Clear className="cx-combobox-remove" aria-label={words.comboboxClear}>
              {/* In place of Base UI's letter: the stylesheet draws the cross. */}
              {null}
            </Base.Clear>
          )}
          <Base.Trigger className="cx-combobox-trigger" aria-label={words.comboboxOpen} />
        </Base.InputGroup>
        {open && (
          <ComboboxPopup
            anchor={box}
            name={{
              'aria-label': inputProps['aria-label'],
              'aria-labelledby': inputProps['aria-labelledby'],
            }}
          />
        )}
      </Base.Root>
    </DirectionProvider>
  );
}
