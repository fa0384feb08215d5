import { causeOf, CliError } from '../cli/CliError.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path',
  ENOTDIR: 'a part of that path is a file, not a folder. Check the path',
  EEXIST: 'a part of that path is a file, not a folder. Check the path',
  EISDIR: 'it is a folder. Give the path of a file',
  EACCES: 'permission is denied. Check its owner and mode',
  EPERM: 'permission is denied. Check its owner and mode, and that no other program has it open',
  EROFS: 'the disk is read-only. Choose another place',
  ENOSPC: 'the disk is full. Free some space',
};

/** What the file system threw, in a user's words. */
export function fileError(verb: 'read' | 'write', path: string, error: unknown): CliError {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? causeOf(error);
  return new CliError(`Cannot ${verb} ${path}: ${cause}.`);
}
