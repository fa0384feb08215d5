import { ActionButton, Tabs } from '@cortexui/components';
import { createAgent } from '@cortexui/testing';
import { render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, it, vi } from 'vitest';
import { describeConformance } from '../../../../test/conformance/describeConformance.js';

const items = [
  { value: 'audit', label: 'Audit', disabled: true },
  { value: 'profile', label: 'Profile', content: <ActionButton action="edit" label="Edit" /> },
  { value: 'orders', label: 'Orders', content: <ActionButton action="reorder" label="Reorder" /> },
];

describeConformance(Tabs, {
  render: (props) => <Tabs id="customer" items={items} {...props} />,
  element: 'div',
});

it.each([{}, { keepMounted: true }, { activateOnFocus: true }])('is switched by name: %j', async (props) => {
  const onValueChange = vi.fn();
  render(<Tabs id="customer" items={items} onValueChange={onValueChange} {...props} />);
  const agent = createAgent();
  expect((await agent.trigger('customer-orders')).changes.actions).toEqual(['reorder']);
  expect(agent.getAvailableActions().map(({ id }) => id)).toEqual(['reorder']);
  expect(screen.getByRole('tab', { selected: true })).toHaveAiContract({
    id: 'customer-orders',
    state: 'selected',
  });
  expect(screen.getByRole('tabpanel')).toHaveAccessibleName('Orders');
  expect(screen.queryByText('Edit') !== null).toBe(Boolean(props.keepMounted));
  expect(await agent.trigger('customer-audit')).toMatchObject({ code: 'unavailable' });
  expect(onValueChange.mock.calls).toEqual([['orders']]);
});

it('opens the first usable tab for a value that it lacks, in server HTML too', () => {
  const html = renderToString(<Tabs id="customer" items={items} value="gone" />);
  expect(html).toContain('Edit');
  expect(html).not.toContain('Reorder');
});
