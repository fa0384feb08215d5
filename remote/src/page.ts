import type { Outcome } from '@cortexui/runtime';
import { decide } from '@cortexui/runtime/internal';

/** An object that lives in one document, and dies with it. */
export interface Handle<Target> {
  evaluate<Result, Input = undefined>(
    work: (target: Target, input: Input) => Result,
    input?: Input,
  ): Promise<Awaited<Result>>;
  evaluateHandle<Result, Input>(
    work: (target: Target, input: Input) => Result,
    input: Input,
  ): Promise<Handle<Result>>;
  dispose(): Promise<void>;
}

export interface PageRequest {
  isNavigationRequest(): boolean;
  frame(): unknown;
  failure(): { errorText: string } | null;
}

export interface PageResponse {
  request(): PageRequest;
  status(): number;
}

interface Listening {
  (event: 'request', listener: (request: PageRequest) => void): unknown;
  (event: 'response', listener: (response: PageResponse) => void): unknown;
}

/** What is needed of Playwright's `Page`. It is written out, since `cli` and `testing` get Playwright from different packages. */
export interface BrowserPage {
  evaluateHandle(expression: string): Promise<unknown>;
  waitForLoadState(state: 'domcontentloaded' | 'networkidle', options: { timeout: number }): Promise<void>;
  mainFrame(): unknown;
  on: Listening;
  off: Listening;
}

/** Why a page cannot be read or operated at all. */
export class PageFault extends Error {
  constructor(
    readonly code: 'page-closed' | 'not-responding' | 'load-failed' | 'off-origin',
    message: string,
  ) {
    super(message);
  }

  toOutcome(): Outcome {
    return decide({ fault: { code: this.code, message: this.message } });
  }
}

/** Playwright has no error class for these. */
export const isClosedError = (error: unknown): boolean => /has been closed|crashed/i.test(String(error));
