/** A reason why a command could not run. Its message names the cause and the fix, and is shown with no stack. */
export class CliError extends Error {
  override name = 'CliError';
}

/** The first line of what a library threw, which is the part that is written for people. */
export function causeOf(error: unknown): string {
  const [line = ''] = (error instanceof Error ? error.message : String(error)).split('\n');
  return line;
}
