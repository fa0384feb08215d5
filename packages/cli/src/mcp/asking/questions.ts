import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { refuse } from '@cortexui/runtime/internal';

/** How long a question stays open, and then how long a late answer still learns how its call ended. */
export const QUESTION_MS = 600_000;

/** Puts a yes-or-no question to the user. It gives `undefined` if nobody could be asked. */
export type Ask = (message: string, signal?: AbortSignal) => Promise<boolean | undefined>;

export const nobody: Ask = () => Promise.resolve(undefined);

/** What to send the client: a question with the token that its answer must carry, or the call's result. */
export type Reply = { question: string; token: string } | { result: unknown };

interface Call {
  /** The tool's name and input. */
  request: unknown;
  controller: AbortController;
  finished: Promise<Reply>;
  /** Set while a request of the client waits for this call. */
  reply?: ((reply: Reply) => void) | undefined;
  /** Set while a question is open. */
  answer?: ((isYes: boolean | undefined) => void) | undefined;
}

export interface Questions {
  /** Starts a call, and gives its first question or else its result. */
  begin: (
    request: unknown,
    signal: AbortSignal,
    work: (ask: Ask, signal: AbortSignal) => Promise<unknown>,
  ) => Promise<Reply>;
  /** Hands an answer to the call that asked, and gives its next question or else its result. */
  resume: (
    token: string,
    request: unknown,
    signal: AbortSignal,
    isYes: boolean | undefined,
  ) => Promise<Reply>;
  /** Cancels each call whose question is open, and waits for its end. */
  withdraw: () => Promise<void>;
}

/**
 * MCP asks by ending a request and taking the answer in a new one. The call itself is never started again: it
 * waits in the page, inside the guard, which checks after a yes that the record and the values are the same.
 */
export function createQuestions(): Questions {
  /** A token is random, and is good once. */
  const asked = new Map<string, Call>();

  function nextReply(call: Call, signal: AbortSignal): Promise<Reply> {
    // On the older revision, one signal spans the question too.
    signal.addEventListener('abort', () => call.controller.abort());
    if (signal.aborted) call.controller.abort();
    return Promise.race([new Promise<Reply>((resolve) => (call.reply = resolve)), call.finished]);
  }

  function ask(call: Call, question: string, unwanted?: AbortSignal) {
    const { reply, controller } = call;
    if (!reply || controller.signal.aborted) return Promise.resolve(undefined);
    return new Promise<boolean | undefined>((resolve) => {
      const token = randomUUID();
      const expiry = setTimeout(() => controller.abort(), QUESTION_MS).unref();
      const answer = (isYes?: boolean) => {
        clearTimeout(expiry);
        if (call.answer === answer) call.answer = undefined;
        resolve(isYes);
      };
      for (const signal of [controller.signal, unwanted]) signal?.addEventListener('abort', () => answer());
      setTimeout(() => asked.delete(token), 2 * QUESTION_MS).unref();
      asked.set(token, Object.assign(call, { answer, reply: undefined }));
      reply({ question, token });
    });
  }

  return {
    begin(request, signal, work) {
      const controller = new AbortController();
      const finished = Promise.resolve()
        .then(() => work((question, unwanted) => ask(call, question, unwanted), controller.signal))
        .then((result) => ({ result }));
      const call: Call = { request, controller, finished };
      return nextReply(call, signal);
    },
    async resume(token, request, signal, isYes) {
      const call = asked.get(token);
      asked.delete(token);
      if (call && isDeepStrictEqual(call.request, request)) {
        const reply = nextReply(call, signal);
        call.answer?.(isYes);
        return reply;
      }
      call?.controller.abort();
      await call?.finished;
      const why = call ? 'was given for another call' : 'has been used already, or has expired';
      return {
        result: refuse(
          'stale',
          `That answer ${why}, so it ran nothing. Read the page before you call again.`,
        ),
      };
    },
    async withdraw() {
      const waiting = [...asked.values()].filter((call) => call.answer);
      for (const call of waiting) call.controller.abort();
      await Promise.allSettled(waiting.map((call) => call.finished));
    },
  };
}
