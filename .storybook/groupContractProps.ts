import { attributes } from '@cortexui/contract';
import type { ArgTypesEnhancer } from 'storybook/internal/types';

/** What a reader looks for first. */
const FIRST = [
  'id',
  'action',
  'name',
  'title',
  'label',
  'onAction',
  'state',
  'variant',
  'size',
  'value',
  'required',
];
/** Contract props that are among a component's main ones. */
const MAIN = [...FIRST, 'disabledReason', 'entity', 'entityId'];
const SHARED = [...Object.keys(attributes), 'aiId', 'aiHidden'].filter((name) => !MAIN.includes(name));
/** Text, though their types would get a JSON editor. */
const TEXT = ['entityId', 'result', 'rateLimit'];

const rank = (name: string) => (FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length);

/** Puts the contract props that most components share under one heading, below the component's own. */
export const groupContractProps: ArgTypesEnhancer = ({ argTypes }) =>
  Object.fromEntries(
    Object.entries(argTypes)
      .sort(([a], [b]) => rank(a) - rank(b))
      .map(([name, argType]) => [
        name,
        {
          ...argType,
          ...(TEXT.includes(name) && { control: { type: 'text' } }),
          ...(SHARED.includes(name) && { table: { ...argType.table, category: 'Contract' } }),
        },
      ]),
  );

// Runs once the props have been read from the types.
groupContractProps.secondPass = true;
