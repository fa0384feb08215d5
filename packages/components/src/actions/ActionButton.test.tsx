import { getByAction, getByAiId, getByEntity } from '@cortexui/testing';
import { act, render, screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { Entity } from '../structure/Entity.js';
import { ActionButton } from './ActionButton.js';

const button = () => screen.getByRole('button');

it('shows its label, or its children with the label kept for agents', () => {
  const { rerender } = render(<ActionButton action="save" label="Save" />);
  expect(button()).toHaveAccessibleName('Save');
  rerender(
    <ActionButton action="save" label="Save the profile">
      Save now
    </ActionButton>,
  );
  expect(button()).toHaveAccessibleName('Save now');
  expect(button()).toHaveAiContract({ label: 'Save the profile' });
});

it('is a loading button from raw attributes alone', () => {
  const onClick = vi.fn();
  render(<ActionButton data-ai-action="x" data-ai-state="loading" onClick={onClick} />);
  button().click();
  expect(button()).toHaveAiContract({ role: 'action', id: 'x', action: 'x', state: 'loading' });
  expect(button()).toHaveAttribute('aria-busy', 'true');
  expect(onClick).not.toHaveBeenCalled();
});

it.each([
  [{}, undefined],
  [{ variant: 'danger' }, 'high'],
  [{ variant: 'danger', risk: undefined }, 'high'],
  [{ variant: 'danger', risk: 'low' }, 'low'],
  [{ variant: 'danger', 'data-ai-risk': 'critical' }, 'critical'],
])('with %j has the risk %s', (props, risk) => {
  render(<ActionButton action="remove" {...props} />);
  expect(button()).toHaveAiContract({ risk });
});

it('shows why it is disabled, and only for as long as it is', () => {
  const page = (disabled) => (
    <>
      <p id="hint">Final.</p>
      <ActionButton action="pay" aria-describedby="hint" disabled={disabled} disabledReason="Add a card." />
    </>
  );
  const { rerender } = render(page(true));
  const element = button();
  expect(screen.getByText('Add a card.')).toBeVisible();
  expect(element).toHaveAccessibleDescription('Final. Add a card.');

  rerender(page(false));
  expect(button()).toBe(element);
  expect(screen.queryByText('Add a card.')).toBeNull();
  expect(element).toHaveAccessibleDescription('Final.');
});

it.each(['a"b]\\ c/é😀', 0])('is emitted, found and run on the record %j', async (id) => {
  const onAction = vi.fn(async () => {});
  const { container } = render(
    <Entity entity="file" entityId={id} title="Report">
      <ActionButton action="open" label="Open" onAction={onAction} />
    </Entity>,
  );
  expect(container).toHaveValidAiContract();
  expect(getByAiId(container, `open-${id}`)).toBe(button());
  await act(async () => getByAction(getByEntity(container, 'file', id), 'open', { entityId: id }).click());
  expect(button()).toHaveAiContract({ entityId: id, state: 'success' });
});
