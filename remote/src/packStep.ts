import type { Step } from '@cortexui/runtime';

interface PackedFile extends Pick<File, 'name' | 'type' | 'lastModified'> {
  /** Its place in the step's values. `index` is set if that is a list. */
  key: string;
  index: number | undefined;
  base64: string;
}

/** A step as plain data, since Playwright cannot send a `File` to a page. */
export interface PackedStep {
  step: Step;
  files: PackedFile[];
}

export async function packStep(step: Step): Promise<PackedStep> {
  if (!('values' in step) || !step.values) return { step, files: [] };
  const files: Promise<PackedFile>[] = [];
  function takeOut(value: unknown, key: string, index?: number) {
    if (!(value instanceof File)) return value;
    const { name, type, lastModified } = value;
    const encoding = value.arrayBuffer().then((bytes) => Buffer.from(bytes).toString('base64'));
    files.push(encoding.then((base64) => ({ key, index, name, type, lastModified, base64 })));
    return null;
  }
  const values = Object.entries(step.values).map(
    ([key, value]) =>
      [
        key,
        Array.isArray(value) ? value.map((item, index) => takeOut(item, key, index)) : takeOut(value, key),
      ] as const,
  );
  return { step: { ...step, values: Object.fromEntries(values) }, files: await Promise.all(files) };
}
