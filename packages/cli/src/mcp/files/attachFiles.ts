import type { Outcome, Step } from '@cortexui/runtime';
import { refuse } from '@cortexui/runtime/internal';
import type { Remote } from '#remote';
import { MOST_MEGABYTES, readUpload } from './readUpload.js';

const NO_FOLDER = 'Ask the user to attach it, or to start this server with --files <folder>.';
const TOO_MUCH = `One step may attach at most ${MOST_MEGABYTES} MB.`;

const loose = (key: string) => key.trim().toLowerCase();

/** Whether a key of `values` means a file field. A name comes before an id, and an id before a label. */
async function findFileFields(remote: Remote, formId: string | null) {
  const fields = await remote.withBridge((bridge) =>
    bridge.evaluate(({ getRuntime }, id) => {
      const all =
        id === null ? getRuntime().snapshot({ limit: 0 }).fields : getRuntime().getFormSchema(id)?.fields;
      return all?.map(({ name, id: own = '', label = '', type }) => ({ name, id: own, label, type })) ?? [];
    }, formId),
  );
  return (key: string) =>
    (
      fields.find(({ name }) => name === key.trim()) ??
      fields.find(({ id }) => id === key.trim()) ??
      fields.find(({ name, label }) => loose(label || name) === loose(key))
    )?.type === 'file';
}

/** The step, with a `File` for each path that it gives a file field. Other fields' text is never taken for a path. */
export async function attachFiles(
  step: Step,
  folder: string | undefined,
  remote: Remote,
): Promise<Step | Outcome> {
  if (!('values' in step) || !step.values) return step;
  const isFileField = await findFileFields(remote, 'fill' in step ? step.fill : step.submit);
  const values = new Map(Object.entries(step.values));
  let bytes = 0;
  for (const [key, value] of values) {
    if (!isFileField(key) || value === null || value === '') continue;
    const files: File[] = [];
    for (const path of [value].flat()) {
      let file =
        folder === undefined
          ? NO_FOLDER
          : typeof path === 'string'
            ? await readUpload(folder, path)
            : 'Give a path.';
      if (typeof file !== 'string' && (bytes += file.size) > MOST_MEGABYTES * 1e6) file = TOO_MUCH;
      if (typeof file === 'string') return refuse('invalid-input', 'Nothing was written.', { [key]: file });
      files.push(file);
    }
    values.set(key, Array.isArray(value) ? files : files[0]);
  }
  return { ...step, values: Object.fromEntries(values) };
}
