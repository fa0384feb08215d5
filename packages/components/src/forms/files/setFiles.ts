/** Makes a file input hold these files, so that its form sends them. */
export function setFiles(input: HTMLInputElement, files: File[]): void {
  const held = [...(input.files ?? [])];
  if (held.length === files.length && held.every((file, index) => file === files[index])) return;
  // jsdom cannot make a list of files, so there they are a property of the element, as test tools make them.
  if (typeof DataTransfer !== 'function') {
    Object.defineProperty(input, 'files', { configurable: true, value: files });
    return;
  }
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  Reflect.deleteProperty(input, 'files');
  input.files = transfer.files;
}
