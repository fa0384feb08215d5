import { check, type CheckOptions, type PageCheck } from './check.js';
import { extract } from './extract.js';
import type { View } from './view.js';
import type { PageReading } from './reading.js';
import { readText, type PageLine } from './text.js';

/** What a command wants to know of each page. */
export interface Request {
  contract?: boolean;
  check?: CheckOptions;
  text?: boolean;
}

export interface Inspection {
  reading?: PageReading | undefined;
  check?: PageCheck | undefined;
  text?: PageLine[] | undefined;
}

/** What only the reader of a file knows. */
interface FileFacts {
  hasAddress: boolean;
  lineOf: (element: Element) => number | undefined;
}

/** The one way in which a page is read, whether it came from a URL or from a file. */
export function inspect(window: View, request: Request, file?: FileFacts): Inspection {
  return {
    check: request.check && check(window, request.check, file?.lineOf),
    text: request.text ? readText(window) : undefined,
    reading: request.contract ? extract(window, file?.hasAddress ?? true) : undefined,
  };
}
