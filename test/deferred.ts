/** A promise that the test settles itself, so that nothing waits on a clock. */
export function deferred() {
  let resolve, reject;
  const promise = new Promise((...settlers) => ([resolve, reject] = settlers));
  return { promise, resolve, reject };
}
