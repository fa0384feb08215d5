import { LABEL_FONT } from './placeLabel.js';

/** The inspector's styles. They travel with its code, so the stylesheet of an app that ships has none of them. */
export const styles = `
:host { all: initial !important; position: fixed !important; z-index: 2147483647 !important; color-scheme: inherit !important; }
* { box-sizing: border-box; }
[hidden] { display: none !important; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }

.inspector {
  --surface: light-dark(#fff, #1a1d24);
  --muted-surface: light-dark(#f0f2f5, #252933);
  --border: light-dark(#dfe3e9, #3a404c);
  --text: light-dark(#171b23, #e9ecf1);
  --muted: light-dark(#566072, #a3acba);
  --accent: light-dark(#2f55d4, #8ca8ff);
  --danger: light-dark(#bd2430, #ff9499);
  --shadow: 0 8px 28px light-dark(rgb(17 19 24 / 18%), rgb(0 0 0 / 55%));
  --mono: 12px / 1.5 ui-monospace, 'SF Mono', Menlo, Consolas, monospace;
  direction: ltr;
  color: var(--text);
  font: 13px / 1.45 system-ui, sans-serif;
}

p, pre, ul, ol { margin: 0; padding: 0; list-style: none; overflow-wrap: anywhere; }
pre, code { font: var(--mono); white-space: pre-wrap; }
strong { font-weight: 600; }
summary { cursor: pointer; }
.muted { color: var(--muted); }
.error { color: var(--danger); }
.end { float: right; margin-left: 8px; }

button { min-height: 28px; padding: 0 10px; border: 1px solid var(--border); border-radius: 6px; background: var(--surface); color: inherit; font: inherit; cursor: pointer; }
button:hover { background: var(--muted-surface); }
button:is(.primary, [aria-pressed='true'], [aria-expanded='true']) { border-color: transparent; background: var(--accent); color: var(--surface); }

.toggle, .panel { position: fixed; right: 16px; z-index: 2; box-shadow: var(--shadow); }
:is([data-side='start']:dir(ltr), [data-side='end']:dir(rtl)) :is(.toggle, .panel) { right: auto; left: 16px; }
.toggle { bottom: 16px; min-height: 32px; padding: 0 14px; border-radius: 16px; font-weight: 500; }
.panel { bottom: 56px; display: flex; flex-direction: column; width: min(400px, 100vw - 32px); height: min(560px, 100dvh - 72px); border: 1px solid var(--border); border-radius: 10px; background: var(--surface); overflow: hidden; }
@media (width < 640px) { .panel { height: 55dvh; } }

.heading { display: flex; justify-content: space-between; padding: 12px 12px 4px; }
.heading label { display: flex; align-items: center; gap: 6px; }
input { margin: 0; accent-color: var(--accent); }
[role='tablist'] { display: flex; flex: none; padding: 0 4px; border-bottom: 1px solid var(--border); overflow-x: auto; }
[role='tab'] { min-height: 36px; padding: 0 8px; border: 0; border-radius: 0; color: var(--muted); white-space: nowrap; outline-offset: -2px; }
[role='tab'][aria-selected='true'] { box-shadow: inset 0 -2px var(--accent); color: var(--text); }
.count { padding: 0 5px; border-radius: 8px; background: var(--muted-surface); font-size: 11px; }
[role='tabpanel'] { flex: 1; padding: 12px; overflow: auto; overscroll-behavior: contain; outline-offset: -2px; }

.rows > li + li { margin-top: 8px; padding-top: 8px; border-top: 1px solid var(--border); }
.tools { display: flex; flex-wrap: wrap; gap: 4px; margin-bottom: 12px; }
.tools button { font: var(--mono); overflow-wrap: anywhere; }
form { display: grid; gap: 8px; padding-top: 12px; border-top: 1px solid var(--border); }
form > button { justify-self: start; }
textarea { width: 100%; padding: 8px; border: 1px solid var(--muted); border-radius: 6px; background: none; color: inherit; font: var(--mono); resize: vertical; }
form pre:not(:empty) { padding: 8px; border-radius: 6px; background: var(--muted-surface); }

.badges { position: fixed; inset: 0; pointer-events: none; }
.badge { --tint: #2f55d4; position: absolute; border-radius: 2px; outline: 1px solid var(--tint); }
.badge > span { position: fixed; z-index: 1; padding: 0 3px; overflow: hidden; border-radius: 2px; background: var(--tint); color: #fff; font: ${LABEL_FONT}; text-overflow: ellipsis; white-space: nowrap; }
.badge[data-kind='field'] { --tint: #17703f; }
.badge[data-kind='nav-item'] { --tint: #7a3fb8; }
.badge[data-kind='faulty'] { --tint: #bd2430; }
.badge[data-kind='picked'] { --tint: #bd2430; outline-width: 3px; }
.badge[data-kind='container'] { --tint: #566072; outline-style: dashed; }

@media (forced-colors: active) {
  [role='tab'][aria-selected='true'], [aria-pressed='true'] { text-decoration: underline; }
}
`;
