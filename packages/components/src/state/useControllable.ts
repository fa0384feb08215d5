'use client';
import { useState } from 'react';

/** State that the caller may own. The setter gives back what `onChange` returns, so an action can follow a promise. */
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
