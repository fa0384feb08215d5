import { beforeAll } from 'vitest';
import { commands, page, server } from 'vitest/browser';

// Files share a page, because loading one costs more than most files do. Each starts as if the page were its own.
beforeAll(async () => {
  const imported = await commands.listStylesheets();
  for (const style of document.querySelectorAll('style[data-vite-dev-id]')) {
    style.disabled = !imported.includes(style.dataset.viteDevId);
  }
  const { width, height } = server.config.browser.viewport;
  await page.viewport(width, height);
  scrollTo(0, 0);
});
