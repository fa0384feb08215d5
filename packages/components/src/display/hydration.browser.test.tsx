import { DataTable, Price, Time } from '@cortexui/components';
import { render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, it, onTestFinished, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { formats } from './getFormat.js';

async function emulate(locale, timezoneId) {
  await cdp().send('Emulation.setLocaleOverride', { locale });
  await cdp().send('Emulation.setTimezoneOverride', { timezoneId });
  // A formatter keeps the locale and the zone that it was made in.
  formats.clear();
}

it("hydrates HTML from a server with another locale and zone, and then writes in the reader's", async () => {
  const rows = [
    { id: 1, name: 'z' },
    { id: 2, name: 'ä' },
  ];
  const page = (
    <>
      <Price value={1234.5} currency="EUR" />
      <Time value="2026-03-04T02:30:00Z" />
      <Time value="2026-03-04" />
      <DataTable
        id="names"
        rows={rows}
        columns={[{ key: 'name', header: 'Name' }]}
        defaultSort={{ key: 'name', direction: 'asc' }}
      />
    </>
  );
  const container = document.body.appendChild(document.createElement('div'));
  const texts = () =>
    [...container.querySelectorAll('data,time,td')].map((part) => part.textContent.replace(/\s/g, ' '));
  container.innerHTML = renderToString(page);
  expect(texts()).toEqual(['€1,234.50', 'Mar 4, 2026, 2:30 AM UTC', 'Mar 4, 2026', 'ä', 'z']);

  onTestFinished(() => emulate('', ''));
  await emulate('sv-SE', 'America/Los_Angeles');
  const onRecoverableError = vi.fn();
  render(page, { container, hydrate: true, onRecoverableError });
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(texts()).toEqual(['1 234,50 €', '3 mars 2026 18:30', '4 mars 2026', 'z', 'ä']);
});
