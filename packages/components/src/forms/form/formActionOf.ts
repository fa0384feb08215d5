/** A React action, as `action` and `formAction` take it. */
export type ReactAction = (data: FormData) => unknown;

/**
 * The function in a submit button's `formAction`. React keeps it only among the props that it stores on the element.
 * If React stops doing that, this finds nothing, and React runs the action itself.
 */
export function formActionOf(submitter: HTMLElement | null): ReactAction | undefined {
  const stored = Object.entries(submitter ?? {}).find(([key]) => key.startsWith('__reactProps$'));
  const action = (stored?.[1] as { formAction?: unknown } | undefined)?.formAction;
  return typeof action === 'function' ? (action as ReactAction) : undefined;
}
