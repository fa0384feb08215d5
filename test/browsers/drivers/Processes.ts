import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

/** The programs that one browser needs, with an empty home folder. All of it is gone after `stop`. */
export class Processes {
  readonly home = mkdtempSync(join(tmpdir(), 'cortexui-browser-'));
  #children: ChildProcess[] = [];
  #output = '';
  #failure: string | undefined;

  constructor() {
    process.once('exit', this.stop);
  }

  start(command: string, args: string[], env: Record<string, string> = {}): ChildProcess {
    const child = spawn(command, args, {
      // In a group of its own, so that the processes it starts end with it.
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
      env: { PATH: process.env.PATH, TZ: process.env.TZ, LANG: 'C.UTF-8', HOME: this.home, ...env },
    });
    child.stdout.resume();
    child.stderr.on('data', (text) => (this.#output = `${this.#output}${text}`.slice(-4000)));
    void once(child, 'close').then(
      () => (this.#failure = `${command} ended early.`),
      (error) => (this.#failure = `${command} did not start: ${error}`),
    );
    this.#children.push(child);
    return child;
  }

  /** Repeats `attempt` until it gives a value. Fails if one of the programs ends first, or after two minutes. */
  async waitFor<T>(attempt: () => Promise<T | undefined>): Promise<T> {
    const deadline = Date.now() + 120_000;
    while (!this.#failure && Date.now() < deadline) {
      const value = await attempt().catch(() => undefined);
      if (value) return value;
      await setTimeout(50);
    }
    throw new Error(`${this.#failure ?? 'The browser did not start in time.'}\n${this.#output}`);
  }

  stop = (): void => {
    process.off('exit', this.stop);
    for (const { pid, exitCode, signalCode, spawnfile } of this.#children.splice(0).toReversed()) {
      // Xvfb removes its socket if it is asked to end. The browsers have nothing to save.
      const signal = spawnfile === 'Xvfb' ? 'SIGTERM' : 'SIGKILL';
      if (pid && exitCode === null && signalCode === null) process.kill(-pid, signal);
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  };
}
