import '@cortexui/components/styles.css';
import { Breadcrumbs, Disclosure, Navigation, Stepper, Tabs } from '@cortexui/components';
import { render, screen } from '@testing-library/react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { userEvent } from 'vitest/browser';

beforeEach(() => void vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false));
afterEach(() => void vi.unstubAllGlobals());

const items = ['One', 'Two', 'Three'].map((label) => ({
  value: label.toLowerCase(),
  label,
  content: `Panel ${label}`,
}));

it.each([
  ['ltr', 'horizontal', 'ArrowRight'],
  ['rtl', 'horizontal', 'ArrowLeft'],
  ['ltr', 'vertical', 'ArrowDown'],
])('Tabs, %s and %s, move on with %s', async (dir, orientation, key) => {
  render(
    <div dir={dir}>
      <Tabs id="tabs" items={items} orientation={orientation} />
    </div>,
  );
  await userEvent.keyboard(`{Tab}{${key}}`);
  expect(screen.getByRole('tab', { name: 'Two', selected: false })).toHaveFocus();
  await userEvent.keyboard('{End}{Enter}{Tab}');
  expect(screen.getByText('Panel Three')).toHaveFocus();
});

it('Disclosures open by Enter and Space, one of a name at a time', async () => {
  render(
    items.map(({ value, label, content }) => (
      <Disclosure key={value} id={value} name="faq" title={label}>
        {content}
      </Disclosure>
    )),
  );
  await userEvent.keyboard('{Tab}{Enter}');
  expect(screen.getByText('Panel One')).toBeVisible();
  await userEvent.keyboard('{Tab} ');
  await expect
    .poll(() => items.map(({ label }) => screen.getByText(label).dataset.aiState))
    .toEqual(['idle', 'expanded', 'idle']);
  expect(screen.getByText('Panel One')).not.toBeVisible();
});

it('Stepper takes the focus to each new step', async () => {
  render(<Stepper id="wizard" items={items} controls />);
  await userEvent.keyboard('{Tab}{Tab}{Enter}');
  expect(screen.getByRole('group', { name: 'Step 2 of 3: Two' })).toHaveFocus();
  await userEvent.keyboard('{Tab}{Enter}');
  expect(screen.getByRole('group', { name: 'Step 1 of 3: One' })).toHaveFocus();
});

it('Navigation and Breadcrumbs are followed with Enter', async () => {
  const chosen = vi.fn();
  render(
    <>
      <Navigation id="main" items={items.slice(0, 2)} onValueChange={chosen} />
      <Breadcrumbs items={items} onValueChange={chosen} />
    </>,
  );
  await userEvent.keyboard('{Tab}{Tab}{Enter}{Tab}{Enter}');
  expect(chosen.mock.calls).toEqual([['two'], ['one']]);
});
