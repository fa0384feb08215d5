import { Stepper } from '@cortexui/components';
import { InputBase } from '@cortexui/primitives';
import { createAgent } from '@cortexui/testing';
import { render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

const items = [
  { value: 'who', label: 'Customer', content: <InputBase name="customer" aria-label="Name" required /> },
  { value: 'what', label: 'Items', content: 'Crates' },
  { value: 'pay', label: 'Payment', content: 'On account' },
];
const statuses = () => screen.getAllByRole('listitem').map((step) => step.dataset.stepStatus);

describeConformance(Stepper, {
  states: [
    ...items.map(({ value }) => ({ value, children: value })),
    { items: items.map((item) => ({ ...item, status: 'error' })) },
  ],
  render: (props) => <Stepper id="order" items={items} defaultValue="what" controls {...props} />,
  element: 'div',
  opensScope: true,
});

it('is stepped through by name, skips nothing, and loses nothing on the way back', async () => {
  const { container } = render(<Stepper id="order" items={items} controls />);
  const agent = createAgent();
  expect(await agent.trigger('order-pay')).toMatchObject({ status: 'refused' });
  expect(await agent.trigger('order-next')).toMatchObject({
    status: 'error',
    code: 'invalid-input',
    fields: { customer: expect.any(String) },
  });

  await agent.fill(null, { customer: 'Alder' });
  expect((await agent.trigger('order-next')).changes.statuses).toEqual(['Step 2 of 3: Items']);
  expect(statuses()).toEqual(['completed', 'current', 'pending']);
  expect({ ...container.firstChild.dataset }).toEqual({ step: '2', totalSteps: '3' });
  expect(screen.queryByRole('alert')).toBeNull();

  await agent.run([{ trigger: 'order-next' }, { trigger: 'order-back' }, { trigger: 'order-who' }]);
  expect(screen.getByRole('textbox')).toHaveValue('Alder');
});

it('lets any step be chosen when it is not linear', async () => {
  render(<Stepper id="order" items={items} linear={false} />);
  await createAgent().trigger('order-pay');
  expect(screen.getByRole('button', { current: 'step' })).toHaveAiContract({
    id: 'order-pay',
    state: 'selected',
  });
});

it('offers no control when it only shows progress, and says which step has a problem', () => {
  render(<Stepper id="order" value="pay" items={items.with(0, { ...items[0], status: 'error' })} />);
  expect(screen.queryByRole('button')).toBeNull();
  expect(statuses()).toEqual(['error', 'completed', 'current']);
  expect(screen.getAllByRole('listitem')[0]).toHaveTextContent('Customer, needs attention');
});
