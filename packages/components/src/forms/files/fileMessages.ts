/** The built-in words of `FileInput`. */
export interface FileMessages {
  /** What the drop area says. */
  filePrompt: (isMultiple: boolean) => string;
  /** States the size limit, such as "5 MB". */
  fileSizeLimit: (limit: string) => string;
  /** The error for a file that `accept` does not allow. */
  fileWrongType: (name: string, types: string) => string;
  /** The error for a file over `maxSize`. */
  fileTooLarge: (name: string, size: string, limit: string) => string;
  /** The error for too many files. */
  fileTooMany: (most: number) => string;
  /** The error for a folder that was dropped. */
  fileIsFolder: (name: string) => string;
  /** Names the button that takes a file off the list. */
  fileRemove: (name: string) => string;
  /** Labels the progress bar. */
  fileUploading: string;
}

export const fileMessages: FileMessages = {
  filePrompt: (isMultiple) =>
    isMultiple ? 'Choose files, or drop them here' : 'Choose a file, or drop it here',
  fileSizeLimit: (limit) => `up to ${limit}`,
  fileWrongType: (name, types) => `${name} is not an allowed type. Use ${types}.`,
  fileTooLarge: (name, size, limit) => `${name} is ${size}. Use a file of ${limit} or less.`,
  fileTooMany: (most) => (most === 1 ? 'Choose only one file.' : `Choose at most ${most} files.`),
  fileIsFolder: (name) => `${name} is a folder. Choose the files inside it.`,
  fileRemove: (name) => `Remove ${name}`,
  fileUploading: 'Uploading',
};
