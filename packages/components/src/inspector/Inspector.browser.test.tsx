import '@cortexui/components/styles.css';
import { ActionButton, CortexProvider, Modal, Section } from '@cortexui/components';
import { Inspector } from '@cortexui/components/inspector';
import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { afterEach, beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';

// Real input arrives outside act().
beforeEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = false));
afterEach(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = true));

const shadow = () => document.querySelector('cortexui-inspector').shadowRoot;
const badges = () => [...shadow().querySelectorAll('.badge')];
const expectBadges = (names) => expect.poll(() => badges().map((badge) => badge.textContent)).toEqual(names);
const expectFocus = (text) => expect.poll(() => shadow().activeElement?.textContent).toMatch(text);

function App({ onSave, defaultOpen }) {
  const [open, setOpen] = useState(false);
  return (
    <CortexProvider>
      <Section id="orders">
        <ActionButton action="edit" label="Edit" onClick={() => setOpen(true)} />
        <ActionButton action="secret" label="Secret" aiHidden />
        <Modal id="editor" title="Edit" open={open} closeButton={false} onClose={() => setOpen(false)}>
          <ActionButton action="save" label="Save" onAction={onSave} />
        </Modal>
      </Section>
      <Inspector defaultOpen={defaultOpen} />
    </CortexProvider>
  );
}

it.each([
  ['ltr', undefined, 'right'],
  ['rtl', undefined, 'left'],
  ['ltr', 'start', 'left'],
  ['rtl', 'start', 'right'],
])('on a page that reads %s, side %s is the %s', (dir, side, expected) => {
  document.dir = dir;
  onTestFinished(() => document.documentElement.removeAttribute('dir'));
  render(<Inspector side={side} />);
  const { left } = shadow().querySelector('.toggle').getBoundingClientRect();
  expect(left < innerWidth / 2 ? 'left' : 'right').toBe(expected);
});

it('badges what agents can see, in place, and lets clicks through', async () => {
  render(<App defaultOpen />);
  await expectBadges(['section orders', 'edit']);
  const [badge, button] = [badges()[1], screen.getByText('Edit')].map((each) => each.getBoundingClientRect());
  for (const edge of ['left', 'top', 'right', 'bottom']) expect(badge[edge]).toBeCloseTo(button[edge], 0);

  await userEvent.click(screen.getByText('Edit'));
  await expectBadges(['modal editor', 'save']);
  await userEvent.keyboard('{Escape}');
  await expectBadges(['section orders', 'edit']);
  await page.getByLabelText('Badges').click();
  await expectBadges([]);
});

it('keeps the names of crowded controls whole, apart and in the window', async () => {
  const names = ['select-this-customer-row', 'open-the-customer-menu'];
  render(
    <div data-ai-section="tools" data-ai-role="section" style={{ marginTop: 40, textAlign: 'right' }}>
      {names.map((name) => (
        <ActionButton key={name} action={name} label="…" />
      ))}
      <Inspector defaultOpen />
    </div>,
  );
  await expectBadges(['section tools', ...names]);
  const labels = badges().map((badge) => badge.firstChild);
  expect(labels.filter((label) => label.scrollWidth > label.clientWidth)).toEqual([]);
  const boxes = labels.map((label) => label.getBoundingClientRect());
  for (const a of boxes) {
    expect(a.right).toBeLessThanOrEqual(innerWidth);
    const touching = boxes.filter(
      (b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
    );
    expect(touching).toEqual([a]);
  }
});

it('is worked by keyboard over an open modal, which Escape leaves open', async () => {
  const onSave = vi.fn(async () => {});
  render(<App onSave={onSave} />);
  await userEvent.click(screen.getByText('Edit'));
  await userEvent.keyboard('{Tab}');
  await expectFocus('Inspector');
  await userEvent.keyboard('{Enter}');
  await expect.element(page.getByRole('tab', { name: 'Snapshot' })).toBeVisible();
  await userEvent.keyboard('{Tab}{Tab}{ArrowRight}');
  await expectFocus('Tools');
  await userEvent.keyboard('{Tab}{Tab}{Tab}{Tab}');
  await expectFocus('save');
  await userEvent.keyboard('{Enter}{Tab}{Tab}{Tab}{Enter}');
  await expect.poll(() => shadow().querySelector('output').textContent).toContain('"success"');
  expect(onSave).toHaveBeenCalledOnce();

  await expectFocus('Call save');
  await userEvent.keyboard('{Escape}');
  await expectFocus('Inspector');
  expect(shadow().querySelector('.panel')).toBeNull();
  expect(screen.getByRole('dialog')).toBeVisible();
});
