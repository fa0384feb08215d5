import type { Inspection } from '../page/inspect.js';

/** One page that was read. */
export interface Visit extends Inspection {
  /** Its URL or its file, for messages. */
  page: string;
  /** Its path from the root of the site, with `{id}` for the records that the way to it showed. */
  route: string;
  /**
   * `fixed`: a navigation item outside any record leads to it, so it is the same whatever the data.
   * `unknown`: it is a lone file, and its route is only its name.
   */
  address: 'fixed' | 'found' | 'unknown';
}

export interface Visits {
  visits: Visit[];
  /** Whether a limit cut the reading short. */
  incomplete: boolean;
}
