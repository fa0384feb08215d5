export const STYLES = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f7f8fa, #111317);
  --surface: light-dark(#fff, #191c22);
  --text: light-dark(#181b21, #e7e9ee);
  --muted: light-dark(#59616f, #a0a8b7);
  --line: light-dark(#dfe2e8, #2e333d);
  --accent: light-dark(#2754c5, #8fb0ff);
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 72rem; margin: auto; padding: 32px 20px 64px; }
h1, h2, h3, p, dl, dd, ul { margin: 0; padding: 0; }
h1, h2, h3, p { overflow-wrap: anywhere; }
h1 { font-size: 28px; margin-bottom: 4px; }
h2 { font-size: 19px; margin-top: 36px; }
h2 code { color: var(--muted); font-weight: 400; margin-inline-start: 8px; }
h3 { font-size: 14px; margin-top: 20px; }
p, dt, th, small { color: var(--muted); }
a { color: var(--accent); }
code { font: 13px/1.5 ui-monospace, monospace; unicode-bidi: isolate; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
.glance { display: flex; flex-wrap: wrap; gap: 12px; margin-top: 12px; }
.glance > div, .grid { background: var(--surface); border: 1px solid var(--line); border-radius: 8px; }
.glance > div { flex: 1 1 13rem; padding: 16px; }
.glance > div:last-child { flex: 2 1 22rem; }
.glance strong { display: block; font-size: 28px; line-height: 1.3; }
.glance ul { display: flex; flex-wrap: wrap; gap: 4px 12px; list-style: none; }
small { font-size: 13px; }
.bar { display: flex; gap: 2px; height: 8px; margin: 8px 0; border-radius: 4px; overflow: hidden; }
.bar span { background: var(--tone, var(--accent)); }
.bar .rest { --tone: var(--line); }
td .bar { display: inline-flex; width: 96px; margin: 0; margin-inline-end: 8px; }
.grid { margin-top: 8px; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: 14px; }
th, td { padding: 8px 12px; text-align: start; vertical-align: baseline; }
th { font-size: 13px; font-weight: 500; }
td { border-top: 1px solid var(--line); }
td:first-child { width: 16rem; }
td code { display: inline-block; baseline-source: first; }
.risk { color: var(--tone); font-size: 13px; font-weight: 600; white-space: nowrap; }
.critical { --tone: light-dark(#8c1049, #ff9bc8); }
.high { --tone: light-dark(#c02a1d, #ff9285); }
.medium { --tone: light-dark(#8f5b00, #f0bd5b); }
.low { --tone: light-dark(#1a7343, #6bd49b); }
.none { --tone: var(--accent); }
.not-stated { --tone: var(--muted); font-weight: 400; }
.bar .not-stated { --tone: var(--line); }
`;
