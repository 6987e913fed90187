export const STYLE = `
:root {
  color-scheme: light dark;
  --paper: light-dark(#ffffff, #15181e);
  --panel: light-dark(#f4f5f7, #1d212a);
  --line: light-dark(#d5d9e0, #363d4b);
  --ink: light-dark(#1c2230, #e2e6ee);
  --faint: light-dark(#5f6879, #98a2b5);
  --name: light-dark(#1a56a8, #8ab8ff);
  --value: light-dark(#17663a, #8fd6a5);
  --link: light-dark(#7a36b0, #d0a4f5);
  --fault: light-dark(#b3261e, #ff958c);
  --fault-tint: light-dark(#fde9e7, #421f1e);
  --stripe: light-dark(#e9edf3, #262c38);
  --selected: light-dark(#bcd8ff, #24497f);
  --pointed: light-dark(#ffe08a, #66510f);
}
:root[data-theme='light'] { color-scheme: light; }
:root[data-theme='dark'] { color-scheme: dark; }
* { box-sizing: border-box; }
body { display: flex; flex-direction: column; height: 100dvh; margin: 0; }
body { background: var(--paper); color: var(--ink); font: 14px/1.4 system-ui, sans-serif; }
button, input { font: inherit; color: inherit; }
:focus-visible { outline: 2px solid var(--name); outline-offset: -2px; }
.list, #details, #bits, #error, #search { font: 13px/22px ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; }

header, footer { padding: 8px 14px; background: var(--panel); }
header { display: flex; flex-wrap: wrap; gap: 4px 12px; align-items: center; border-bottom: 1px solid var(--line); }
h1 { margin: 0; font-size: 16px; overflow-wrap: anywhere; }
#subtitle { flex: 1; }
#subtitle, #found, #range, #keys, h2 { color: var(--faint); }
#search, #theme { padding: 3px 10px; border: 1px solid var(--line); border-radius: 5px; background: var(--paper); }
#search { width: 34ch; max-width: 100%; }
#error { padding: 6px 14px; border: 0; background: var(--fault-tint); color: var(--fault); text-align: left; cursor: pointer; }
#notes { margin: 0; padding: 6px 14px; list-style: none; border-bottom: 1px solid var(--line); }
#notes:empty { display: none; }

main { display: grid; grid-template: minmax(0, 1fr) / auto minmax(0, 1fr); flex: 1; min-height: 0; }
section { display: flex; flex-direction: column; min-width: 0; min-height: 0; }
section + section { border-left: 1px solid var(--line); }
h2 { contain: inline-size; margin: 0; padding: 6px 14px; font-size: 12px; white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
.list { flex: 1; overflow: auto; overflow-anchor: none; scrollbar-gutter: stable; cursor: default; user-select: none; }
.list:focus-visible { outline: 2px solid transparent; }
section:has(:focus-visible) h2 { color: var(--name); box-shadow: inset 0 -2px var(--name); }
.window { position: sticky; top: 0; overflow-y: clip; }
.row { display: flex; height: 22px; padding: 0 14px; white-space: pre; }
.row[hidden] { display: none; }
.row > * { flex: none; }

.offset { margin-right: 1.5ch; color: var(--faint); }
.byte { width: 3ch; text-align: center; }
.byte:nth-child(9) { margin-right: 1ch; }
.byte:nth-child(17) { margin-right: 1.5ch; }
.char { width: 1ch; }
.shaded { background-color: var(--stripe); }
.filler, .unowned { color: var(--faint); }
.unowned { font-style: italic; }
#hex .undescribed, #tree .undescribed .name { background-image: repeating-linear-gradient(135deg, var(--line) 0 1.5px, transparent 1.5px 5px); }
#hex .selected, #tree .selected, #bits .selected { background: var(--selected); color: var(--ink); }
#hex .pointed, #tree .pointed, #bits .pointed { background: var(--pointed); color: var(--ink); }
#hex .linked { color: var(--link); box-shadow: inset 0 -2px var(--link); }
#hex .fault { color: var(--fault); font-weight: bold; box-shadow: inset 0 0 0 2px var(--fault); }
#hex:focus .cursor { outline: 1px solid var(--ink); outline-offset: -1px; }

.toggle { width: 2ch; color: var(--faint); cursor: pointer; }
.name { color: var(--name); }
.filler .name, .preview .value, .where { color: var(--faint); }
.cut .name { color: var(--fault); }
.row > .value { flex: 1; margin: 0 1.5ch; overflow: hidden; text-overflow: ellipsis; }
.value, #value { color: var(--value); }
.jump { margin-right: 1.5ch; color: var(--link); text-decoration: underline; cursor: pointer; }

footer { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 2px 20px; border-top: 1px solid var(--line); }
#details { height: 66px; overflow: auto; overflow-wrap: anywhere; }
#bits { display: flex; gap: 1.5ch; text-align: center; cursor: default; user-select: none; }
#bits small { display: block; color: var(--faint); }
#bits span { display: inline-block; width: 1.7ch; }
#keys { grid-column: 1 / -1; margin: 0; font-size: 12px; }
kbd { margin-left: 12px; padding: 0 4px; border: 1px solid var(--line); border-radius: 3px; font: inherit; }
kbd:first-child { margin-left: 0; }

@media (max-width: 960px) {
  main { grid-template: repeat(2, minmax(0, 1fr)) / minmax(0, 1fr); }
  section + section { border-left: 0; border-top: 1px solid var(--line); }
  footer { grid-template-columns: minmax(0, 1fr); }
  #bits { height: 44px; overflow: hidden; }
  #keys { display: none; }
}
`;
