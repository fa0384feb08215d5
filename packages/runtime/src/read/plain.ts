import { mergeOptions, type Source } from '../core/session.js';
import { readPage, type Page } from './page.js';
import { isPassword } from './sensitive.js';

/** Reads a page once, with no runtime installed and none of the app's hooks. */
export function readPlainPage(window: Source['window']): Page {
  return readPage({ window, settings: mergeOptions([]), wasPassword: isPassword, secrets: new Set() });
}
