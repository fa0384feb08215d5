import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { windowSize, type Commands, type Driver } from './driver.ts';
import type { Processes } from './Processes.ts';

const paths: Record<keyof Commands, string> = {
  SetWindowRect: 'window/rect',
  Navigate: 'url',
  ExecuteScript: 'execute/sync',
  PerformActions: 'actions',
};

/** Starts WebKitGTK's own small browser through its WebDriver server. It makes no requests of its own. */
export async function startWebKit(processes: Processes): Promise<Driver> {
  const [display, port] = await Promise.all([startDisplay(processes), findFreePort()]);
  processes.start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    DISPLAY: display,
    // There is no graphics card, and no desktop to ask for settings, proxies or a screen reader.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    GSETTINGS_BACKEND: 'memory',
    GIO_USE_PROXY_RESOLVER: 'dummy',
    NO_AT_BRIDGE: '1',
  });
  const server = `http://127.0.0.1:${port}`;
  await processes.waitFor(async () => (await fetch(`${server}/status`)).ok);
  const { sessionId } = await post<{ sessionId: string }>(`${server}/session`, { capabilities: {} });
  return (name, parameters) => post(`${server}/session/${sessionId}/${paths[name]}`, parameters);
}

/** WebKitGTK has no headless mode, so it gets a virtual screen. Returns the value for `DISPLAY`. */
async function startDisplay(processes: Processes): Promise<string> {
  const screen = `${windowSize.width}x${windowSize.height}x24`;
  const xvfb = processes.start('Xvfb', ['-displayfd', '1', '-screen', '0', screen, '-nolisten', 'tcp']);
  let printed = '';
  xvfb.stdout?.on('data', (text) => (printed += text));
  return `:${await processes.waitFor(async () => /^(\d+)\n/.exec(printed)?.[1])}`;
}

async function findFreePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function post<T>(url: string, parameters: object): Promise<T> {
  const response = await fetch(url, { method: 'POST', body: JSON.stringify(parameters) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${url}: ${value.error}: ${value.message}`);
  return value;
}
