/** One step of a keyboard or a mouse, as the WebDriver standard writes it. */
export type Action =
  | { type: 'keyDown' | 'keyUp'; value: string }
  | { type: 'pointerDown' | 'pointerUp'; button: number }
  | { type: 'pointerMove'; x: number; y: number; duration: number }
  | { type: 'pause'; duration: number };

/** The WebDriver commands that the tests need, by Firefox's names for them, with their parameters. */
export interface Commands {
  SetWindowRect: { x: number; y: number; width: number; height: number };
  Navigate: { url: string };
  ExecuteScript: { script: string; args: unknown[] };
  PerformActions: { actions: { id: string; type: 'key' | 'pointer'; actions: Action[] }[] };
}

/** Sends a command to a running browser. */
export type Driver = <Name extends keyof Commands>(
  name: Name,
  parameters: Commands[Name],
) => Promise<unknown>;

/** Large enough to show the tests' frame at its full size, below the browser's toolbars. */
export const windowSize = { width: 1400, height: 1100 };
