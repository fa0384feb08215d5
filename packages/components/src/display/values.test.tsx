import { Badge, DescriptionList, Price, Progress, Section } from '@cortexui/components';
import { createAgent } from '@cortexui/testing';
import { render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

describeConformance(Badge, {
  render: (props) => (
    <Badge label="Status" value="on-hold" {...props}>
      On hold
    </Badge>
  ),
  element: 'data',
  contract: { label: 'Status', value: 'on-hold' },
});

describeConformance(DescriptionList, {
  render: (props) => <DescriptionList items={[{ label: 'City', value: 'Oslo' }]} {...props} />,
  element: 'dl',
});

describeConformance(Progress, {
  render: (props) => <Progress label="Import" value={3} max={8} {...props} />,
  element: 'div',
  contract: { label: 'Import', value: 3 },
});

const valuesOf = (element) => {
  render(element);
  return createAgent().snapshot().values;
};

it("gives agents a badge's label and value, which is its text unless given", () => {
  expect(
    valuesOf(
      <>
        <Badge label="Status" value="due" variant="warning">
          Payment due
        </Badge>
        <Badge label="Unread">{0} new</Badge>
      </>,
    ),
  ).toEqual([
    { label: 'Status', value: 'due', text: 'Payment due' },
    { label: 'Unread', value: '0 new' },
  ]);
});

it('gives agents each detail with its label, whatever kind of value it has', () => {
  const items = [
    { label: 'Orders', value: 0 },
    { label: 'Verified', value: false },
    { label: 'Phone', value: null },
    { label: 'Country', value: 'NO', content: 'Norway' },
    { label: 'Total', value: <Price value={12.5} currency="EUR" locale="en-US" /> },
    { label: 'Note', value: 'For staff', aiHidden: true },
  ];
  expect(valuesOf(<DescriptionList items={items} />)).toEqual([
    { label: 'Orders', value: '0' },
    { label: 'Verified', value: 'false', text: 'No' },
    { label: 'Phone', value: '', text: '—' },
    { label: 'Country', value: 'NO', text: 'Norway' },
    { label: 'Total', value: '12.5 EUR', text: '€12.50' },
  ]);
});

it('keeps a sensitive value out of attributes and snapshots, but not its label', () => {
  const values = valuesOf(
    <>
      <DescriptionList items={[{ label: 'IBAN', value: 'NO93 8601', sensitive: true }]} />
      <Section id="health" sensitive>
        <DescriptionList items={[{ label: 'Blood type', value: 'AB+' }]} />
        <Progress label="Treatment" value={37} />
      </Section>
    </>,
  );
  expect(values).toEqual(
    ['IBAN', 'Blood type', 'Treatment'].map((label) => ({ label, value: '[redacted]' })),
  );
  expect(document.body.innerHTML).not.toMatch(/data-ai-value="[^"]/);
});

it.each([
  [{ value: 3, max: 8, valueText: '3 of 8 files' }, '3', '3 of 8 files'],
  [{ value: 99.7 }, '99.7', '99%'],
  [{ value: 140 }, '100', '100%'],
  [{ value: -1 }, '0', '0%'],
  [{ value: 0, max: 0 }, 'indeterminate', undefined],
  [{ value: Number.NaN }, 'indeterminate', undefined],
])('reads the progress %j as %s', (props, value, text) => {
  expect(valuesOf(<Progress label="Import" {...props} />)).toEqual([{ label: 'Import', value, text }]);
  expect(screen.getByRole('progressbar', { name: 'Import' }).hasAttribute('value')).toBe(Boolean(text));
});
