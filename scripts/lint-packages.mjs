// Packs the umbrella and each package as a user would get it, and runs publint and attw on the tarball.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const tarballs = mkdtempSync(join(tmpdir(), 'cortexui-pack-'));
// A stylesheet and a plain script have no types to resolve.
const untyped = ['styles.css', 'script.js', 'runtime/script.js'];

try {
  const pack = ['pack', '--workspaces', '--include-workspace-root', '--ignore-scripts', '--loglevel=error'];
  execFileSync('npm', [...pack, '--pack-destination', tarballs]);
  for (const name of readdirSync(tarballs)) {
    const tarball = join(tarballs, name);
    for (const command of [
      ['publint', '--strict', tarball],
      [
        'attw',
        tarball,
        '--profile=esm-only',
        '--no-definitely-typed',
        '--format=ascii',
        '--exclude-entrypoints',
        ...untyped,
      ],
    ]) {
      const { status, stdout, stderr } = spawnSync('npx', ['--no', '--', ...command], { encoding: 'utf8' });
      console.log(`${command[0]} ${name}: ${status === 0 ? 'ok' : `failed\n${stdout}${stderr}`}`);
      if (status !== 0) process.exitCode = 1;
    }
  }
} finally {
  rmSync(tarballs, { recursive: true });
}
