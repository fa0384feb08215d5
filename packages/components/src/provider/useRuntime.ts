'use client';
import { registerWebMcp, type GuardHook, type RuntimeOptions } from '@cortexui/runtime';
import { useEffect, useInsertionEffect, useRef } from 'react';
import { getSharedRuntime, type Member, type SharedRuntime } from './sharedRuntime.js';

/** Keeps the runtime installed, with the latest options, for as long as a provider is mounted. */
export function useRuntime(options: RuntimeOptions, ask: GuardHook, webmcp: boolean): void {
  const joined = useRef<{ shared: SharedRuntime; member: Member }>(undefined);

  // These effects run before any of the children's, and neither StrictMode nor Suspense runs them again.
  useInsertionEffect(() => {
    const shared = getSharedRuntime();
    const member: Member = { options: {}, ask };
    joined.current = { shared, member };
    return () => shared.leave(member);
  }, [ask]);
  useInsertionEffect(() => {
    if (!joined.current) return;
    const { shared, member } = joined.current;
    member.options = options;
    shared.update(member);
  });

  useEffect(
    () => (webmcp && joined.current ? registerWebMcp(joined.current.shared.runtime) : undefined),
    [webmcp],
  );
}
