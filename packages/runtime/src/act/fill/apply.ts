import { clear } from '../../core/session.js';
import { settle } from '../../core/waiting.js';
import { markActive } from '../../dom/input.js';
import { log, subjectOf } from '../../events/log.js';
import { partsOf, valueOf } from '../../widgets/control.js';
import type { Acting } from '../acting.js';
import { Unfit } from '../drivers/driver.js';
import { write } from '../drivers/write.js';
import type { Change } from './plan.js';
import { mismatch } from './readBack.js';

export interface Applied {
  /** Whether the field held the value straight after it was written, or tried to save it. */
  wasTaken: boolean;
  /** Why its driver gave up. */
  problem?: string | undefined;
  /** False if the field, or its form, was still saving at the timeout. */
  isSaved: boolean;
}

/** Writes one value, and waits for the field or its form if that sets it saving. */
export async function apply(acting: Acting, change: Change): Promise<Applied> {
  const { session, step, trace } = acting;
  const { control, field } = change;
  const subject = { ...subjectOf(session, 'agent', control.entry, trace.form?.entry), fieldId: field.id };
  const elements = partsOf(control).map(({ element }) => element);
  const before = JSON.stringify(valueOf(control));
  const failures = acting.countFailures();
  let problem: string | undefined;

  clear(step, elements);
  trace.wrote.push(control);
  const unmark = markActive([control.entry.element], false);
  try {
    await acting.drive(elements, () =>
      write(change, acting).catch((error: unknown) => {
        if (!(error instanceof Unfit)) throw error;
        problem = error.message;
      }),
    );
    // A value that goes through a store or a transition comes back a moment later.
    if (!problem && mismatch(change)) await settle(session.window.document);
    const wasHeld = !mismatch(change);

    // A form whose submission is held back may show `loading` until the step sends it, so do not wait for it.
    const run = step.hasHeld ? undefined : trace.run;
    if (run?.isRunning()) await acting.timed(run.untilEnd);
    const isSaved = (await acting.untilSaved([control])) && !run?.isRunning();
    // A save that fails at once may have put the old value back before it could be read.
    const wasTaken = !problem && (wasHeld || acting.countFailures() > failures);

    if (wasTaken || JSON.stringify(valueOf(control)) !== before) trace.written.push(field.name);
    if (wasTaken || !(problem ?? mismatch(change))) log(session, 'field_updated', subject);
    return { wasTaken, problem, isSaved };
  } finally {
    unmark();
  }
}
