'use client';
import { useEffect, useRef } from 'react';
import { readValues } from './readValues.js';

const valuesOf = (form: HTMLFormElement) => JSON.stringify(readValues(form, null, null));

/**
 * A form takes no submission while it is saving, but one that saves itself as it is edited must not lose the last
 * edit. So if no button made the submission and the values have changed, it is made again afterwards.
 * Returns the function to call for each submission.
 */
export function useCatchUp(
  isBusy: () => boolean,
): (form: HTMLFormElement, submitter: HTMLElement | null) => void {
  const sent = useRef<string>(undefined);
  const missed = useRef<{ form: HTMLFormElement; values: string }>(undefined);

  useEffect(() => {
    if (!missed.current || isBusy()) return;
    const { form, values } = missed.current;
    missed.current = undefined;
    if (values !== sent.current && values === valuesOf(form))
      HTMLFormElement.prototype.requestSubmit.call(form);
  });

  return (form, submitter) => {
    if (!isBusy()) sent.current = valuesOf(form);
    else if (!submitter) missed.current = { form, values: valuesOf(form) };
  };
}
