const SLOTS = 7;

/** Clamps a page number, which may come from a URL, to the pages that exist. */
export function clampPage(page: number, totalPages: number): number {
  return Math.max(1, Math.min(Math.trunc(page) || 1, totalPages));
}

export function countPages(owner: string, total: number, pageSize: number): number {
  if (!Number.isInteger(pageSize) || pageSize < 1) {
    throw new RangeError(`${owner} has a pageSize of ${pageSize}. Give a whole number, 1 or more.`);
  }
  return Math.ceil(total / pageSize) || 1;
}

/** The page numbers to offer, with `null` for a gap. Their count is fixed, so the arrows never move. */
export function listPages(page: number, totalPages: number): (number | null)[] {
  const run = (first: number, length: number) => Array.from({ length }, (_, index) => first + index);
  if (totalPages <= SLOTS) return run(1, totalPages);
  if (page <= 4) return [...run(1, 5), null, totalPages];
  if (page > totalPages - 4) return [1, null, ...run(totalPages - 4, 5)];
  return [1, null, ...run(page - 1, 3), null, totalPages];
}
