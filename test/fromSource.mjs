import { fileURLToPath } from 'node:url';
import tsconfig from '../tsconfig.json' with { type: 'json' };

export const inCheckout = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** For a bundler: `@cortexui/*` resolves to source. */
export const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: inCheckout(path),
}));
