import { cpus } from 'node:os';
import { openStage } from './stage.mjs';

const all = ['mount', 'renders', 'read', 'snapshots', 'discover', 'fill', 'size', 'tasks', 'leaks'];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = wanted.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no measure "${unknown}". Choose from: ${all.join(', ')}.`);
  process.exit(2);
}

const stage = await openStage();
try {
  console.log(`Chromium ${stage.version}, Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);
  for (const name of wanted) {
    const { title, measure } = await import(`./measures/${name}.mjs`);
    console.log(`\n${title}`);
    for (const row of await measure(stage)) {
      const verdict = row.target ? `${row.isMet ? 'met' : 'MISSED'}: ${row.target}` : '';
      console.log(`  ${row.name.padEnd(72)} ${String(row.result).padEnd(26)} ${verdict}`.trimEnd());
    }
    await stage.closePages();
  }
} finally {
  await stage.close();
}
