// Bundled as dist/cortexui-page.js, and evaluated in each page that `scan` or `validate` opens.
import { readPlainPage, screenEntry } from '@cortexui/runtime/internal';
import { inspect, type Request } from './inspect.js';
import { readLinks } from './links.js';
import { readProgress } from './progress.js';

const reader = {
  progress: () => readProgress(document),
  read(request: Request) {
    const screen = screenEntry(readPlainPage(window));
    const name = screen?.contract.screen ?? screen?.contract.id ?? '';
    return {
      ...inspect(window, request),
      url: location.href,
      links: readLinks(window),
      screen: { name, recordId: screen?.entityId },
    };
  },
};

export type PageReader = typeof reader;

declare global {
  interface Window {
    __CORTEX_UI_READER__?: PageReader;
  }
}

window.__CORTEX_UI_READER__ = reader;
