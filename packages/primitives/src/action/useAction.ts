'use client';
import type { ContractAttributes } from '@cortexui/contract';
import { withRecordIds, type ContractInput } from '@cortexui/contract/internal';
import { use, useContext, type MouseEvent } from 'react';
import { useFormStatus } from 'react-dom';
import type { ContractProps, SafetyProps } from '../emit/props.js';
import { toAttributes, type Attributes } from '../emit/toAttributes.js';
import { FormStateContext, type FormState } from '../form/FormStateContext.js';
import { inheritInto, ScopeContext } from '../scope/ScopeContext.js';
import type { ActionContext } from './runHandler.js';
import { showErrorBeside, type ShowError } from './showErrorBeside.js';
import { useRunEffect } from './useActionLife.js';
import { useRuns, type ActionLife } from './useRuns.js';

export interface ActionProps<Target extends Element = HTMLButtonElement>
  extends ContractProps, SafetyProps, Pick<ContractInput, 'action' | 'disabledReason' | 'reveals'> {
  /** Runs on activation, never while loading or disabled. Return a promise and the state follows it. */
  onAction?: ((context: ActionContext) => unknown) | undefined;
  /** Receives what `onAction` threw. Without it, anything but an `ActionError` is logged. */
  onError?: ((error: unknown) => void) | undefined;
  /** Runs before `onAction`, which `event.preventDefault()` cancels. */
  onClick?: ((event: MouseEvent<Target>) => void) | undefined;
  /** The same as `state="disabled"`. A loading control keeps its focus all the same. */
  disabled?: boolean | undefined;
  /** A `submit` control mirrors the state of its form. */
  type?: 'button' | 'submit' | 'reset' | undefined;
}

/** An action needs `action` or `data-ai-action`. */
export type Named = { action: string } | { 'data-ai-action': string };

/** What `useAction` takes. */
export type UseActionOptions<Target extends Element = HTMLButtonElement> = ActionProps<Target> & Named;

/** What `useAction` gives: props to spread on a control. */
export interface ActionAttributes<Target extends Element = HTMLButtonElement> extends ContractAttributes {
  onClick: (event: MouseEvent<Target>) => void;
  type?: 'button' | 'submit' | 'reset';
  disabled?: boolean;
  'aria-busy'?: true;
  'aria-disabled'?: boolean | 'true' | 'false';
}

const TAKEN = ['onAction', 'onError', 'onClick', 'disabled'];

function mirrorForm(attributes: Attributes, form: FormState | null, isPending: boolean) {
  if (isPending || form?.state === 'loading') attributes['data-ai-state'] = 'loading';
  else if (form?.state === 'success' || form?.state === 'error') {
    if (form.submitter && form.submitter !== attributes['data-ai-id']) return;
    attributes['data-ai-state'] = form.state;
    attributes['data-ai-result'] ??= form.result;
  }
}

/** The attributes of an action, and its runs. The caller must render a `RunEffect` whenever there is a run. */
export function useButtonAttributes<Target extends Element>(
  props: ActionProps<Target>,
  showError = showErrorBeside,
): [Attributes, ActionLife] {
  const { onAction, onError, onClick, disabled } = props;
  const scope = useContext(ScopeContext);
  const { pending } = useFormStatus();

  const attributes = inheritInto(toAttributes(props, TAKEN), scope);
  const name = attributes['data-ai-action'];
  const declared = attributes['data-ai-state'] ?? 'idle';
  attributes['data-ai-role'] ??= 'action';
  attributes['data-ai-id'] ??= name && withRecordIds(name, scope.recordIds);

  const life = useRuns(attributes, onError, showError, scope.visit);
  if (props.type === 'submit') {
    const form = use(FormStateContext);
    if (attributes['data-ai-state'] === 'idle') mirrorForm(attributes, form, pending);
  }

  const isLoading = attributes['data-ai-state'] === 'loading';
  if (isLoading) attributes['aria-busy'] = attributes['aria-disabled'] = true;
  else if (disabled || declared === 'disabled') attributes.disabled = true;

  const isInert = isLoading || attributes.disabled || String(attributes['aria-disabled']) === 'true';
  if (isInert && !isLoading && declared === 'idle') attributes['data-ai-state'] = 'disabled';
  // Drop the reason unless the control is disabled.
  if ((!isInert || isLoading) && attributes['data-ai-disabled-reason']) {
    attributes['data-ai-disabled-reason'] = undefined;
  }

  attributes.onClick = (event: MouseEvent<Target>) => {
    if (isInert || life.isRunning()) return event.preventDefault();
    onClick?.(event);
    if (onAction && !event.defaultPrevented) life.start(event.currentTarget, onAction);
  };
  scope.dialect?.(attributes, { recordIds: scope.recordIds, errorCode: life.run?.code });
  return [attributes, life];
}

/** `useAction` for our own controls, which pass all their props and need not have a name. */
export function useActionAttributes<Target extends Element>(
  props: ActionProps<Target>,
  showError?: ShowError,
): Attributes {
  const [attributes, life] = useButtonAttributes(props, showError);
  useRunEffect(life);
  return attributes;
}

/** Returns props that make any control an action, with inheritance, progress and errors. */
export function useAction<Target extends Element = HTMLButtonElement>(
  options: UseActionOptions<Target>,
): ActionAttributes<Target> {
  const attributes = useActionAttributes(options);
  // The control may be a link or a `div`, on which `disabled` means nothing.
  if (attributes.disabled) attributes['aria-disabled'] = true;
  return attributes as unknown as ActionAttributes<Target>;
}
