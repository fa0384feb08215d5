/** The built-in words of `CommandPalette`. */
export interface PaletteMessages {
  /** Names the palette. */
  paletteTitle: string;
  /** Names its text box, and shows in it while it is empty. */
  paletteSearch: string;
  /** Shown when no command matches what was typed. */
  paletteEmpty: string;
  /** Shown under a list that was cut short. */
  paletteMore: (count: number) => string;
  /** Shown beside a link or a tab. */
  paletteGoTo: string;
  /** The command for a column's sort button. */
  paletteSortBy: (column: string) => string;
  /** Shown beside a command that asks before it runs. */
  paletteAsks: string;
  /** The question before a guarded command. `record` is empty if it acts on no one record. */
  paletteConfirm: (label: string, record: string) => string;
  /** Shown when a command's control has left the page or changed since it was listed. */
  paletteGone: (label: string) => string;
}

export const paletteMessages: PaletteMessages = {
  paletteTitle: 'Commands',
  paletteSearch: 'Search for an action or a page',
  paletteEmpty: 'Nothing here matches.',
  paletteMore: (count) => `${count} more. Type to narrow the list.`,
  paletteGoTo: 'Go to',
  paletteSortBy: (column) => `Sort by ${column}`,
  paletteAsks: 'Asks first',
  paletteConfirm: (label, record) => (record ? `${label}: ${record}?` : `${label}?`),
  paletteGone: (label) => `“${label}” cannot be done any more. Nothing was run.`,
};
