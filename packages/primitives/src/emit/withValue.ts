import type { ContractAttributes } from '@cortexui/contract';

/** Moves `value` into the contract, on an element that has no native `value`. */
export function withValue({
  value,
  ...props
}: ContractAttributes & { value?: string | number | undefined }): object {
  return { ...props, 'data-ai-value': props['data-ai-value'] ?? value };
}
