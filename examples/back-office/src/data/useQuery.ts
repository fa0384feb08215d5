import { useCallback, useEffect, useRef, useState } from 'react';

interface Answer<Data> {
  load: () => Promise<Data>;
  data?: Data;
  error?: string;
}

/** Calls `load` whenever it changes, and keeps the last data in view meanwhile. A stand-in for your query library. */
export function useQuery<Data>(load: () => Promise<Data>) {
  const [answer, setAnswer] = useState<Answer<Data>>();
  const latest = useRef({ load });

  const reload = useCallback(async () => {
    const request = { load: latest.current.load };
    latest.current = request;
    const result = await request.load().then(
      (data) => ({ data }),
      (error: unknown) => ({ error: error instanceof Error ? error.message : String(error) }),
    );
    if (latest.current === request) setAnswer({ ...request, ...result });
  }, []);

  useEffect(() => {
    latest.current = { load };
    void reload();
  }, [load, reload]);

  return { data: answer?.data, error: answer?.error, isLoading: answer?.load !== load, reload };
}
