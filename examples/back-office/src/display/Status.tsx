const STATUSES = {
  active: { text: 'Active', tone: 'success' },
  'on-hold': { text: 'On hold', tone: 'warning' },
  paid: { text: 'Paid', tone: 'success' },
  due: { text: 'Payment due', tone: 'warning' },
  'part-refunded': { text: 'Partly refunded', tone: 'neutral' },
  refunded: { text: 'Refunded', tone: 'neutral' },
};

export function Status({ value }: { value: keyof typeof STATUSES }) {
  const { text, tone } = STATUSES[value];
  return (
    <span className="bo-status" data-tone={tone} data-ai-label="Status" data-ai-value={value}>
      {text}
    </span>
  );
}
