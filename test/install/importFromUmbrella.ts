import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Rewrites an app's `src`, and any further files, to the import names of an install from git. */
export function importFromUmbrella(app, ...others) {
  const sources = readdirSync(join(app, 'src')).map((name) => join('src', name));
  for (const file of [...sources, ...others].map((name) => join(app, name))) {
    const code = readFileSync(file, 'utf8');
    writeFileSync(
      file,
      code.replaceAll('@cortexui/components', 'cortexui').replaceAll("'@cortexui/", "'cortexui/"),
    );
  }
}
