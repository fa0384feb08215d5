import { Price } from '@cortexui/components';

export function Money({ cents, label }: { cents: number; label?: string }) {
  return <Price value={cents / 100} currency="EUR" label={label} />;
}
