import { pageText, readPlainPage } from '@cortexui/runtime/internal';
import type { View } from './view.js';

export interface PageLine {
  text: string;
  /** Its level as a heading, or 0. */
  level: number;
}

export function readText(window: View): PageLine[] {
  return pageText(readPlainPage(window)).map(({ text, tag }) => ({
    text,
    level: Number(tag?.slice(1)) || 0,
  }));
}
