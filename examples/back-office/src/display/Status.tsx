import { Badge } from '@cortexui/components';

const STATUSES = {
  active: { text: 'Active', variant: 'success' },
  'on-hold': { text: 'On hold', variant: 'warning' },
  paid: { text: 'Paid', variant: 'success' },
  due: { text: 'Payment due', variant: 'warning' },
  'part-refunded': { text: 'Partly refunded', variant: 'neutral' },
  refunded: { text: 'Refunded', variant: 'neutral' },
} as const;

export function Status({ value }: { value: keyof typeof STATUSES }) {
  const { text, variant } = STATUSES[value];
  return (
    <Badge value={value} variant={variant}>
      {text}
    </Badge>
  );
}
