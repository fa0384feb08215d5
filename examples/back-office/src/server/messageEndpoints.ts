import { find } from './find.js';
import type { Database } from './records.js';

const BATCH = 20;

export function messageEndpoints(database: Database) {
  return {
    /** The newest messages, 20 for each batch. */
    listMessages: (batches: number) => ({
      messages: database.messages.slice(0, batches * BATCH),
      hasMore: database.messages.length > batches * BATCH,
    }),

    setMessageDone: (id: number, isDone: boolean) => {
      find(database.messages, 'message', id).isDone = isDone;
    },
  };
}
