'use client';
import { DirectionProvider, type TextDirection } from '@base-ui/react/direction-provider';
import { Tabs as BaseTabs } from '@base-ui/react/tabs';
import type { ContractProps } from '@cortexui/primitives';
import { useScopedElement, type NativeProps } from '@cortexui/primitives/internal';
import { useId, useRef, useState, type FocusEvent, type ReactElement, type ReactNode } from 'react';
import { assertUniqueValues } from './assertUniqueValues.js';
import { useContainer } from '../scope/useContainer.js';
import { useControllable } from '../state/useControllable.js';
import { useNavItem } from './useNavItem.js';

/** One tab and its panel. */
export interface TabItem {
  /** Names the tab. Its id is `<tabs id>-<value>`. */
  value: string;
  /** What people read on the tab. */
  label: ReactNode;
  /** What the panel shows. */
  content?: ReactNode;
  /** Shown, but not usable. */
  disabled?: boolean | undefined;
  /** Why it is disabled. */
  disabledReason?: string | undefined;
}

interface TabsOwnProps extends ContractProps {
  /** Names the set, and prefixes the ids of its tabs. */
  id: string;
  /** The name of the tab list, for screen readers and agents. */
  label?: string | undefined;
  /** The tabs, in order. */
  items: readonly TabItem[];
  /** The value of the open tab. If no tab has it, the first usable one is open. */
  value?: string | undefined;
  /** The tab that is open at first. */
  defaultValue?: string | undefined;
  /** Called when another tab is chosen. */
  onValueChange?: ((value: string) => void) | undefined;
  /**
   * Whether the tabs lie above their panel or beside it.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical' | undefined;
  /**
   * Whether arrow keys open a tab at once, with no Enter or Space.
   * @default false
   */
  activateOnFocus?: boolean | undefined;
  /**
   * Whether closed panels stay mounted, and so keep what was typed in them.
   * @default false
   */
  keepMounted?: boolean | undefined;
}

/** The props of `Tabs`. */
export type TabsProps = Omit<NativeProps<'div', TabsOwnProps>, 'children'>;

interface TabProps {
  item: TabItem;
  name: string;
  isOpen: boolean;
  domId: string;
}

function Tab({ item: { value, label, disabled, disabledReason }, name, isOpen, domId }: TabProps) {
  const attributes = useNavItem(name, isOpen && !disabled, { disabled, disabledReason });
  return (
    <BaseTabs.Tab
      {...attributes}
      id={domId}
      aria-controls={`${domId}-panel`}
      className="cx-tab"
      value={value}
      disabled={disabled}
    >
      {label}
    </BaseTabs.Tab>
  );
}

/** Tabs that show one panel at a time. */
export function Tabs({
  items,
  value: controlled,
  defaultValue,
  onValueChange,
  orientation = 'horizontal',
  activateOnFocus,
  keepMounted,
  'aria-label': ariaLabel,
  'aria-labelledby': labelledBy,
  ...props
}: TabsProps): ReactElement {
  assertUniqueValues(`Tabs "${props.id}"`, items);
  const [value, setValue] = useControllable(controlled, defaultValue ?? '', onValueChange);
  const open = items.find((item) => item.value === value) ?? items.find((item) => !item.disabled);
  const domId = useId();

  // With `activateOnFocus`, an agent's focus and click both choose the tab before React has rendered either.
  const chosen = useRef<string>(undefined);
  function choose(next: string) {
    if (chosen.current === next) return;
    chosen.current = next;
    queueMicrotask(() => (chosen.current = undefined));
    setValue(next);
  }

  // Base UI takes its direction from context alone. Read the page's on focus, before any arrow key.
  const [direction, setDirection] = useState<TextDirection>('ltr');
  const followPage = ({ currentTarget }: FocusEvent) =>
    setDirection(getComputedStyle(currentTarget).direction === 'rtl' ? 'rtl' : 'ltr');

  const attributes = useContainer(`cx-tabs cx-tabs-${orientation}`, props);
  attributes.children = (
    <>
      <DirectionProvider direction={direction}>
        <BaseTabs.Root
          className="cx-tabs-bar"
          orientation={orientation}
          value={open?.value ?? null}
          onValueChange={choose}
        >
          <BaseTabs.List
            className="cx-tab-list"
            aria-label={ariaLabel ?? attributes['data-ai-label']}
            aria-labelledby={labelledBy}
            activateOnFocus={activateOnFocus}
            onFocus={followPage}
          >
            {items.map((item, index) => (
              <Tab
                key={item.value}
                item={item}
                name={`${props.id}-${item.value}`}
                isOpen={item === open}
                domId={domId + index}
              />
            ))}
          </BaseTabs.List>
        </BaseTabs.Root>
      </DirectionProvider>
      {/* Base UI's panel lingers for a frame after it closes, and a background tab has no frames. */}
      {items.map((item, index) => (
        <div
          key={item.value}
          id={`${domId}${index}-panel`}
          role="tabpanel"
          aria-labelledby={domId + index}
          tabIndex={0}
          hidden={item !== open}
          className="cx-tab-panel"
        >
          {(keepMounted || item === open) && item.content}
        </div>
      ))}
    </>
  );
  return useScopedElement('div', attributes);
}
