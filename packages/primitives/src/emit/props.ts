import type { ContractAttributes } from '@cortexui/contract';
import type { axagNames, ContractInput } from '@cortexui/contract/internal';
import type { ComponentProps, ElementType } from 'react';

type AxagName = (typeof axagNames)[keyof typeof axagNames] | `axag-${'required' | 'optional'}-parameters`;

/**
 * AXAG's attributes pass through, with lists written as JSON. They are named one by one, since no interface
 * of a caller's could be passed where an index signature is asked for.
 */
type AxagAttributes = { [Name in AxagName]?: string | number | boolean | readonly string[] | undefined };

/** The contract props that every element takes. A raw `data-ai-*` attribute overrides its camelCase prop. */
export interface ContractProps
  extends
    ContractAttributes,
    AxagAttributes,
    Pick<
      ContractInput,
      | 'label'
      | 'description'
      | 'state'
      | 'result'
      | 'entity'
      | 'entityId'
      | 'section'
      | 'scope'
      | 'requiredRoles'
      | 'sensitive'
    > {
  /** The contract id, in place of the default. Stable, and unique among what is visible. */
  aiId?: string | undefined;
  /** Hides this subtree from agents. People still see it. */
  aiHidden?: boolean | undefined;
}

/** The props that say what an operation does and what guards it. */
export type SafetyProps = Pick<
  ContractInput,
  | 'actionType'
  | 'risk'
  | 'confirmationRequired'
  | 'approvalRequired'
  | 'approvalRoles'
  | 'idempotent'
  | 'sideEffects'
  | 'preconditions'
  | 'postconditions'
  | 'rateLimit'
>;

/** An element's native props, overridden by ours. */
export type NativeProps<Tag extends ElementType, Own> = Own & Omit<ComponentProps<Tag>, keyof Own>;
