'use client';
import { useState } from 'react';

/** Controlled or uncontrolled state. The setter returns `onChange`'s result, so an action can await it. */
export function useControllable<Value>(
  controlled: Value | undefined,
  initial: Value,
  onChange: ((value: Value) => unknown) | undefined,
): [Value, (value: Value) => unknown] {
  const [own, setOwn] = useState(initial);
  return [
    controlled === undefined ? own : controlled,
    (value) => {
      if (controlled === undefined) setOwn(value);
      return onChange?.(value);
    },
  ];
}
