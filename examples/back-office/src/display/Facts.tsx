import type { ReactElement } from 'react';

/** Labelled values: a row of large tiles, or a list with each value across from its label. */
export function Facts({
  look,
  items,
}: {
  look: 'tiles' | 'list';
  items: Record<string, ReactElement | string | number>;
}) {
  return (
    <dl className={`bo-facts-${look}`}>
      {Object.entries(items).map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          {typeof value === 'object' ? (
            <dd>{value}</dd>
          ) : (
            // Agents read only what has a contract. Prices and times bring their own.
            <dd data-ai-label={label} data-ai-value={value}>
              {value === '' ? '—' : value}
            </dd>
          )}
        </div>
      ))}
    </dl>
  );
}
