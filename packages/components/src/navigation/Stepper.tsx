'use client';
import type { ContractProps } from '@cortexui/primitives';
import { ScopeContext, useScopedElement, wrapText, type NativeProps } from '@cortexui/primitives/internal';
import {
  useContext,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { useMessages } from '../messages/useMessages.js';
import { assertUniqueValues } from './assertUniqueValues.js';
import { navigationMessages } from './navigationMessages.js';
import type { LinkComponent } from './NavItem.js';
import { Step, type StepItem } from './Step.js';
import { StepperControls } from './StepperControls.js';
import { useContainer } from '../scope/useContainer.js';
import { useControllable } from '../state/useControllable.js';
import { useScopedId } from '../scope/useScopedId.js';

interface StepperOwnProps extends ContractProps {
  /** Names the wizard, and prefixes the ids of its steps and buttons. */
  id: string;
  /** The name of the list of steps, for screen readers and agents. */
  label?: string | undefined;
  /** The steps, in order. */
  items: readonly StepItem[];
  /** The value of the current step. If no step has it, the first is current. */
  value?: string | undefined;
  /** The step that is current at first. */
  defaultValue?: string | undefined;
  /** Called when another step is chosen. Return a promise, and the control is loading until it settles. */
  onValueChange?: ((value: string) => unknown) | undefined;
  /**
   * Whether pending steps are out of reach, so that none can be skipped.
   * @default true
   */
  linear?: boolean | undefined;
  /**
   * Adds the buttons `<id>-back` and `<id>-next`. Leave it off where each step's own form moves the wizard on.
   * @default false
   */
  controls?: boolean | undefined;
  /** A router's link component, for steps that have an `href`. */
  linkAs?: LinkComponent | undefined;
}

/** The props of `Stepper`. */
export type StepperProps = NativeProps<'div', StepperOwnProps>;

/** Takes focus to the new step, unless the reader is busy elsewhere on the page. */
function usePanelFocus(step: string | undefined) {
  const panel = useRef<HTMLDivElement>(null);
  const shown = useRef(step);
  useEffect(() => {
    if (shown.current === step || !panel.current) return;
    shown.current = step;
    const { activeElement, body } = panel.current.ownerDocument;
    if (activeElement === body || panel.current.parentElement?.contains(activeElement)) panel.current.focus();
  }, [step]);
  return panel;
}

/** Makes the actions and forms inside forget their outcomes whenever `count` changes. */
function Visit({ count, children }: { count: number; children: ReactNode }) {
  const outer = useContext(ScopeContext);
  const scope = useMemo(() => ({ ...outer, visit: `${outer.visit ?? ''}/${count}` }), [outer, count]);
  return <ScopeContext value={scope}>{children}</ScopeContext>;
}

/** The steps of a wizard: where the reader is, the way back, and the current step's content or children. */
export function Stepper({
  items,
  value: controlled,
  defaultValue,
  onValueChange,
  linear = true,
  controls = false,
  linkAs,
  children,
  'aria-label': ariaLabel,
  ...props
}: StepperProps): ReactElement {
  const { id } = props;
  assertUniqueValues(`Stepper "${id}"`, items);
  const words = useMessages(navigationMessages);
  const [value, setValue] = useControllable(controlled, defaultValue ?? '', onValueChange);
  const index = Math.max(
    items.findIndex((item) => item.value === value),
    0,
  );
  const current = items[index];
  const goTo = (item: StepItem | undefined) => item && (() => setValue(item.value));
  const canMove = controlled === undefined || onValueChange !== undefined;

  const [visited, setVisited] = useState<readonly string[]>([]);
  if (current && visited.at(-1) !== current.value) setVisited([...visited, current.value]);
  const timesLeft = (item: StepItem) => visited.slice(0, -1).filter((step) => step === item.value).length;

  const hasPanel = Boolean(children) || controls || items.some((item) => Boolean(item.content));
  const panel = usePanelFocus(current?.value);
  const positionId = useId();
  const statusId = useScopedId(`${id}-position`);

  const attributes = useContainer('cx-stepper', props);
  attributes['data-step'] = current && index + 1;
  attributes['data-total-steps'] = items.length;
  attributes.children = (
    <>
      <ol className="cx-steps" aria-label={ariaLabel ?? attributes['data-ai-label']}>
        <Visit count={visited.length}>
          {items.map((item, position) => (
            <Step
              key={item.value}
              item={item}
              name={`${id}-${item.value}`}
              number={position + 1}
              currentNumber={index + 1}
              linear={linear}
              linkAs={linkAs}
              onChoose={canMove ? goTo(item) : undefined}
            />
          ))}
        </Visit>
      </ol>
      {/* Focus announces the panel, so it needs no live region. */}
      <p
        id={positionId}
        role={hasPanel ? undefined : 'status'}
        data-ai-role="status"
        data-ai-id={statusId}
        className="cx-stepper-position"
      >
        {current && words.stepperPosition(index + 1, items.length, current.label)}
      </p>
      {hasPanel && (
        <div ref={panel} role="group" aria-labelledby={positionId} tabIndex={-1} className="cx-stepper-panel">
          {items.map(
            (item) =>
              item.content &&
              visited.includes(item.value) && (
                <div key={item.value} hidden={item !== current} className="cx-step-content">
                  <Visit count={timesLeft(item)}>{wrapText(item.content)}</Visit>
                </div>
              ),
          )}
          <Visit count={visited.length}>{wrapText(children)}</Visit>
          {controls && (
            <StepperControls
              key={current?.value}
              id={id}
              panel={panel}
              onBack={goTo(items[index - 1])}
              onNext={goTo(items[index + 1])}
            />
          )}
        </div>
      )}
    </>
  );
  return useScopedElement('div', attributes);
}
