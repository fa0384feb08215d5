import { build } from 'vite';
import { alias, checkout } from '../agents/buildCommand.js';

// Stands in for the command's browser/scripts.ts, so that no test runs a stale `dist`.
const { output } = await build({
  root: checkout,
  configFile: false,
  logLevel: 'error',
  resolve: { alias },
  build: {
    write: false,
    rolldownOptions: { input: 'packages/cli/src/page/script.ts', output: { format: 'iife' } },
  },
});

export const readPageScript = () => output[0].code;
