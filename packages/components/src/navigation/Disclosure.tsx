'use client';
import type { ContractProps } from '@cortexui/primitives';
import {
  ScopeContext,
  useActionAttributes,
  useMergedRef,
  useScopedElement,
  type ActionProps,
  type NativeProps,
} from '@cortexui/primitives/internal';
import {
  useContext,
  useLayoutEffect,
  type Ref,
  useReducer,
  useRef,
  type ReactElement,
  type ReactNode,
  type ToggleEvent,
} from 'react';
import { useRevealedActions } from '../actions/revealedActions.js';
import { useContainer } from '../scope/useContainer.js';
import { useControllable } from '../state/useControllable.js';

interface DisclosureOwnProps extends ContractProps {
  /** Names the disclosure. The action that opens and closes it is `<id>-toggle`. */
  id: string;
  /** The line that is always shown. */
  title: ReactNode;
  /** Whether the content is shown. */
  open?: boolean | undefined;
  /**
   * Whether it is open at first.
   * @default false
   */
  defaultOpen?: boolean | undefined;
  /** Called when it is opened or closed, by the browser's find-in-page too. */
  onOpenChange?: ((open: boolean) => void) | undefined;
}

/** The props of `Disclosure`. */
export type DisclosureProps = NativeProps<'details', DisclosureOwnProps>;

function Summary(props: ActionProps<HTMLElement> & { children: ReactNode; ref: Ref<HTMLElement> }) {
  return <summary className="cx-disclosure-title" {...useActionAttributes(props)} />;
}

/** Content that folds away, on a native `details`. Those that share a `name` open one at a time. */
export function Disclosure({
  title,
  open: controlled,
  defaultOpen = false,
  onOpenChange,
  onToggle,
  children,
  ref,
  ...props
}: DisclosureProps): ReactElement {
  const [open, setOpen] = useControllable(controlled, defaultOpen, onOpenChange);
  const details = useRef<HTMLDetailsElement>(null);

  // The browser also toggles it by itself: before hydration, on find-in-page, and within a `name` group.
  const [nativeToggles, countNativeToggle] = useReducer((count: number) => count + 1, 0);
  const seen = useRef(0);
  useLayoutEffect(() => {
    if (details.current && seen.current !== nativeToggles) details.current.open = open;
    seen.current = nativeToggles;
  }, [nativeToggles, open]);
  function followBrowser() {
    if (!details.current || details.current.open === open) return;
    setOpen(details.current.open);
    countNativeToggle();
  }
  const onMount = useRef(followBrowser);
  useLayoutEffect(() => onMount.current(), []);

  const summary = useRef<HTMLElement>(null);
  const content = useRef<HTMLDivElement>(null);
  useRevealedActions(summary, () => (open ? null : content.current), useContext(ScopeContext).recordIds);

  const attributes = useContainer('cx-disclosure', props);
  attributes.ref = useMergedRef(details, ref);
  attributes.open = open;
  attributes.suppressHydrationWarning = true;
  attributes.onToggle = (event: ToggleEvent<HTMLDetailsElement>) => {
    onToggle?.(event);
    followBrowser();
  };
  attributes.children = (
    <>
      <Summary
        ref={summary}
        action={`${props.id}-toggle`}
        actionType="read"
        state={open ? 'expanded' : 'idle'}
        onClick={(event) => {
          // The native toggle event fires a task later, after an agent has read the state.
          event.preventDefault();
          setOpen(!open);
        }}
      >
        {title}
      </Summary>
      <div ref={content} className="cx-disclosure-content">
        {children}
      </div>
    </>
  );
  return useScopedElement('details', attributes);
}
