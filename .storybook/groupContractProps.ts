import { attributes } from '@cortexui/contract';
import type { ArgTypesEnhancer } from 'storybook/internal/types';

/** Contract keys that are a component's main props, or that mean something else as a prop. */
const MAIN = ['action', 'id', 'label', 'state', 'value', 'required', 'disabledReason', 'entity', 'entityId'];
const SHARED = [...Object.keys(attributes), 'aiId', 'aiHidden'].filter((name) => !MAIN.includes(name));

/** Puts the contract props that most components share under one heading, below the component's own. */
export const groupContractProps: ArgTypesEnhancer = ({ argTypes }) =>
  Object.fromEntries(
    Object.entries(argTypes).map(([name, argType]) => [
      name,
      SHARED.includes(name) ? { ...argType, table: { ...argType.table, category: 'Contract' } } : argType,
    ]),
  );

// Runs once the props have been read from the types.
groupContractProps.secondPass = true;
