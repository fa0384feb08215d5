import type { ReactNode } from 'react';

/** Labelled values: a row of large tiles, or a list with each value across from its label. */
export function Facts({ look, items }: { look: 'tiles' | 'list'; items: Record<string, ReactNode> }) {
  return (
    <dl className={`bo-facts-${look}`}>
      {Object.entries(items).map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
