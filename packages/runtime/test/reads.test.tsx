import { installCortexUIRuntime } from '@cortexui/runtime';
import { render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';

async function readsToFill(count) {
  const names = Array.from({ length: count }, (_, index) => `field${index}`);
  const { container, unmount } = render(
    <form data-ai-id="f">
      <i title="once for each read" />
      {names.map((name) => (
        <input key={name} name={name} onChange={() => {}} />
      ))}
    </form>,
  );
  const reads = vi.spyOn(container.querySelector('i'), 'getAttributeNames');
  const outcome = await installCortexUIRuntime(window).fill(
    'f',
    Object.fromEntries(names.map((name) => [name, 'x'])),
  );
  expect(outcome.status).toBe('success');
  unmount();
  return reads.mock.calls.length;
}

test('filling many of React’s inputs reads the page no more often than filling one', async () => {
  expect(await readsToFill(20)).toBe(await readsToFill(1));
});
