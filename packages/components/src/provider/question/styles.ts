/** A colour of the theme, or its default on a page that has no CortexUI stylesheet. */
const color = (name: string, light: string, dark: string) =>
  `var(--cx-color-${name}, light-dark(${light}, ${dark}))`;

const surface = color('surface', '#fff', '#1a1d24');
const border = color('border', '#dfe3e9', '#30353f');
const text = color('text', '#171b23', '#e9ecf1');
const muted = color('text-muted', '#566072', '#a3acba');
const accent = color('accent', '#2f55d4', '#8ca8ff');
const radius = 'var(--cx-radius, 6px)';
const space = (steps: number) => `calc(var(--cx-space, 4px) * ${steps})`;

/** `:not(#_#_)` always matches, and outweighs the page's selectors. */
const DIALOG = '.cx-guard:not(#_#_)';
const IN = `${DIALOG} > .cx-guard-panel`;

// These rules are no part of styles.css, because the dialog must look right on a page without it.
const RULES = `
${DIALOG}, ${IN}, ${IN} * { all: revert; box-sizing: border-box }
${DIALOG} {
  width: 512px; max-width: calc(100vw - ${space(8)}); max-height: calc(100dvh - ${space(8)}); padding: 0;
  border: 1px solid ${border}; border-radius: var(--cx-radius-large, 10px); outline: none;
  background: ${surface}; color: ${text}; box-shadow: var(--cx-shadow, 0 8px 28px rgb(0 0 0 / 25%));
  font: var(--cx-font-size, 14px) / 1.45 var(--cx-font, system-ui, sans-serif);
  letter-spacing: normal; text-align: start; text-transform: none; white-space: normal; overflow-wrap: break-word;
  pointer-events: auto; user-select: text; visibility: visible; cursor: auto;
}
${DIALOG}[open], ${IN} { display: flex; flex-direction: column; min-height: 0 }
${DIALOG}::backdrop { all: revert; background: ${color('backdrop', '#11131873', '#000000a6')} }
${IN} :is(h2, p, dl, dd, ul) { margin: 0 }
${IN} h2 { padding: ${space(6)} ${space(6)} ${space(2)}; font-size: 1.2143em; font-weight: 600 }
${IN} :is(p, dt, code) { color: ${muted} }
${IN} code { font: var(--cx-font-size-small, 13px) var(--cx-font-mono, ui-monospace, monospace) }
${IN} dd { white-space: pre-wrap; overflow-wrap: anywhere }
${IN} ul { padding-inline-start: 1.1em }
${IN} ul:has(> :only-child) { padding: 0; list-style: none }
${IN} :focus-visible { outline: 2px solid ${accent}; outline-offset: 2px }
${IN} .cx-guard-body {
  display: grid; gap: ${space(3)}; padding: ${space(1)} ${space(6)} ${space(6)};
  overflow: auto; overscroll-behavior: contain; outline-offset: -2px;
}
${IN} dl { display: grid; grid-template-columns: fit-content(40%) minmax(0, 1fr); gap: ${space(2)} ${space(4)} }
${IN} dl + dl {
  padding: ${space(3)}; border: 1px solid transparent; border-radius: ${radius};
  background: ${color('surface-muted', '#f0f2f5', '#252933')};
}
${IN} .cx-guard-footer {
  display: flex; flex-wrap: wrap; justify-content: end; gap: ${space(2)};
  padding: ${space(4)} ${space(6)}; border-block-start: 1px solid ${border};
}
${IN} button {
  --fill: ${surface};
  min-height: var(--cx-control-height, 36px); padding: ${space(1)} ${space(4)};
  border: 1px solid ${color('border-strong', '#858e9d', '#707a8a')}; border-radius: ${radius};
  background: var(--fill); color: ${text}; font: inherit; font-weight: 500; cursor: pointer;
}
${IN} button:hover { background: color-mix(in srgb, var(--fill), ${text} 8%) }
${IN} .cx-guard-allow { --fill: ${accent}; border-color: transparent; color: ${color('on-accent', '#fff', '#0e1322')} }
${IN} .cx-guard-danger { --fill: ${color('danger', '#bd2430', '#ff9499')} }
@media (width < 30rem) { ${IN} button { flex-grow: 1 } }
`;

/** Whether the page is dark. It may have no `color-scheme` to say so, but then its text is light. */
function isPageDark(probe: HTMLElement): boolean {
  const { style } = probe;
  style.color = `lch(from ${getComputedStyle(document.body).color} l 0 0)`;
  const lightness = Number(/^lch\(([\d.]+)/.exec(getComputedStyle(probe).color)?.[1]);
  style.color = '';
  return lightness > 60;
}

/** Styles the dialog, and returns a cleanup function. A constructed sheet passes any Content Security Policy. */
export function applyStyles(dialog: HTMLElement): () => void {
  // jsdom has no such sheets, and nothing to show.
  if (!document.adoptedStyleSheets) return () => {};
  dialog.style.colorScheme = isPageDark(dialog) ? 'dark' : 'light';
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(RULES);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return () =>
    void (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet));
}
