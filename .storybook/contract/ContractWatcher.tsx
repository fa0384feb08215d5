import type { ValidationOptions } from '@cortexui/contract';
import { useEffect } from 'react';
import { publishContract } from './watchContract.js';

/**
 * Feeds the Contract panel for as long as the story is mounted. `beforeEach` will not do: when a page load renders
 * a story twice, Storybook runs its clean-up and leaves the story on show.
 */
export function ContractWatcher({ options }: { options: ValidationOptions | undefined }): null {
  useEffect(() => publishContract(options), [options]);
  return null;
}
