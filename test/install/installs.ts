import { inject } from 'vitest';

/**
 * The two installs, for `describe.for(installs)`. Each is `{ source, dir, runtimePackages }`: `'tarballs'` or
 * `'git'`, the app's folder, and what was installed before any development tool. Both have the `cortexui` command.
 */
export const installs = inject('installs');

/** `home` is a temporary folder for further apps. `tarballs` are what the components need; `withoutReact` need no React. */
export const library = inject('library');
