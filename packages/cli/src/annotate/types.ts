import type { Proposal } from '../infer/types.js';

/** A file that was left as it is, and why. */
export interface SkippedFile {
  path: string;
  reason: string;
}

/** What `inferAnnotations` returns, and `cortexui annotate --format json` writes. */
export interface AnnotationReport {
  formatVersion: 1;
  /** The attributes to write: `data-ai-*` or `axag-*`. */
  dialect: 'data-ai' | 'axag';
  /** How many controls were found, and how many of them have a contract already. */
  coverage: { controls: number; withContract: number };
  files: {
    /** Relative to the working folder, or a URL. */
    path: string;
    /** The SHA-256 of the file. A file that has changed since is skipped. */
    hash: string;
    proposals: Proposal[];
  }[];
  skipped: SkippedFile[];
}

/** What `applyAnnotations` did. */
export interface AppliedAnnotations {
  /** Each file that was changed, with the number of elements annotated, and its backup if one was made. */
  written: { path: string; elements: number; backup?: string | undefined }[];
  skipped: SkippedFile[];
}

/** Options of `inferAnnotations`. Each overrides the config. */
export interface InferOptions {
  /** The attributes to write. @default 'data-ai' */
  dialect?: 'data-ai' | 'axag' | undefined;
  /** What the app is about, such as `ecommerce`. */
  domain?: string | undefined;
  /** The path of a config file, in place of the nearest one. */
  config?: string | undefined;
}

/** Options of `applyAnnotations`. */
export interface ApplyOptions {
  /** Whether to keep a `.bak` of each file that git does not have. @default true */
  backup?: boolean | undefined;
  /** Whether only to say what would be written. @default false */
  dryRun?: boolean | undefined;
}
