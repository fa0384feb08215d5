export { CommandPalette, type CommandPaletteProps } from './CommandPalette.js';
