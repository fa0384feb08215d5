import { getAllByAction, getByAction } from '@cortexui/testing';
import { render, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { ActionButton } from '../actions/ActionButton.js';
import { Entity } from './Entity.js';
import { Screen } from './Screen.js';
import { Section } from './Section.js';

const outline = () => screen.getAllByRole('heading').map(({ localName, id }) => `${localName}#${id}`);

it('nests headings by itself, each with a stable anchor', () => {
  render(
    <Screen id="team" title="Team">
      <Section id="untitled">
        <Section id="members" title="Members" entity="user">
          <Entity entityId="a b" title="First" />
        </Section>
      </Section>
      <Section data-ai-section="raw" title="Raw" />
    </Screen>,
  );
  expect(outline()).toEqual(['h1#team-title', 'h2#members-title', 'h3#user-a_b-title', 'h2#raw-title']);
  expect(screen.getByRole('main', { name: 'Team' })).toHaveAiContract({ screen: 'team' });
  expect(screen.getByRole('region', { name: 'Members' })).toHaveAiContract({ section: 'members' });
});

it('passes its record to the actions in its header, and adds nothing to their ids', () => {
  const { container } = render(
    <Screen id="order" entity="order" entityId={7}>
      <Section id="billing" actions={<ActionButton action="pay" label="Pay" />} />
    </Screen>,
  );
  expect(getByAction(container, 'pay')).toHaveAiContract({
    id: 'pay',
    entity: 'order',
    entityId: 7,
    section: 'billing',
  });
});

it('keeps every id unique in repeated records', () => {
  const { container } = render(
    [0, 1].map((id) => (
      <Entity key={id} entity="user" entityId={id}>
        <Section id="access" title="Access">
          <ActionButton action="ban" label="Ban" />
        </Section>
      </Entity>
    )),
  );
  expect(getAllByAction(container, 'ban').map(({ dataset }) => dataset.aiId)).toEqual(['ban-0', 'ban-1']);
  expect(outline()).toEqual(['h2#access-0-title', 'h2#access-1-title']);
  expect(container).toHaveValidAiContract();
});

it("puts a screen's breadcrumbs before its title", () => {
  render(<Screen id="order" title="Order 7" breadcrumbs={<a href="/orders">Orders</a>} />);
  expect(screen.getByRole('main')).toHaveTextContent('OrdersOrder 7');
  expect(screen.getByRole('main')).not.toHaveAttribute('breadcrumbs');
});
