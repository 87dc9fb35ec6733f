export const ICON_COLOURS = { good: '#2da44e', warning: '#d4a72c', bad: '#e5484d', neutral: '#3b82f6' };

/** Each colour of text has a contrast of at least 4.5 to 1 on each background, in light and in dark. */
export const STYLE = `
:root {
  --page: #f4f6f8; --card: #fff; --line: #d8dee4; --text: #1b222b; --muted: #566170;
  --good: #176b34; --warning: #805400; --bad: #b3232c; --neutral: #1558b8;
  --good-tint: #e6f6eb; --warning-tint: #fff5d9; --bad-tint: #fdecec; --neutral-tint: #e8f1fd;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f1318; --card: #181e26; --line: #303944; --text: #e7ecf2; --muted: #9fabb9;
    --good: #62d188; --warning: #ecbe55; --bad: #ff8e8e; --neutral: #84b8ff;
    --good-tint: #13291c; --warning-tint: #2d2511; --bad-tint: #34191c; --neutral-tint: #15243a;
  }
}
.good, .right { --tone: var(--good); --tint: var(--good-tint); }
.warning { --tone: var(--warning); --tint: var(--warning-tint); }
.bad, .failed { --tone: var(--bad); --tint: var(--bad-tint); }
.neutral, .planned { --tone: var(--neutral); --tint: var(--neutral-tint); }
.skipped { --tone: var(--muted); --tint: var(--page); }

* { box-sizing: border-box; margin: 0; }
body {
  max-width: 66rem; margin: auto; padding: 1rem; background: var(--page); color: var(--text);
  font: 1rem/1.45 system-ui, sans-serif; overflow-wrap: anywhere;
}
main, section { display: grid; grid-template-columns: minmax(0, 1fr); gap: .6rem; }
main { gap: 1.25rem; margin: .75rem 0 1.5rem; }
h1 { font-size: 1.45rem; line-height: 1.25; }
h2 { font-size: 1.1rem; }
a { color: var(--neutral); padding: .5rem 0; }
code { font: .92em ui-monospace, monospace; }
button, input {
  min-height: 2.75rem; padding: 0 .9rem; border: 1px solid var(--muted); border-radius: .5rem;
  background: var(--card); color: inherit; font: inherit;
}
button { cursor: pointer; white-space: nowrap; }
:focus-visible { outline: 3px solid var(--neutral); outline-offset: 2px; }
::placeholder { color: var(--muted); }
.primary { background: var(--text); border-color: var(--text); color: var(--card); font-weight: 600; }
.muted, dt, thead, .source, .type { color: var(--muted); font-size: .875rem; }
.card { background: var(--card); border: 1px solid var(--line); border-radius: .75rem; }
.bar { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: .25rem 1rem; }
nav { display: flex; align-items: center; justify-content: center; gap: 1rem; }
[role=search] { display: flex; flex: 0 1 22rem; gap: .5rem; }
[role=search] input { flex: 1; min-width: 0; width: 0; }

.verdict {
  grid-template-columns: auto minmax(0, 1fr) auto; align-items: center; gap: 1rem; padding: 1.25rem;
  background: var(--tint); border-color: var(--tone);
}
.verdict svg { width: 2.75rem; fill: var(--tone); }
.verdict path { fill: none; stroke: var(--tint); stroke-width: 2.4; stroke-linecap: round; stroke-linejoin: round; }
.facts { display: flex; flex-wrap: wrap; gap: .6rem; }
.facts > div { flex: 1 1 9rem; padding: .75rem .9rem; overflow-wrap: normal; }
.value { font-size: 1.1rem; font-weight: 600; }
.value code { font-weight: inherit; }

.messages, .events { padding: 0; list-style: none; }
.messages { border-left: .3rem solid var(--tone); }
li, th, td { padding: .6rem .9rem; }
li + li, tbody tr:first-child > * { border-top: 1px solid var(--line); }
.events li { display: grid; grid-template-columns: 11.5rem minmax(0, 1fr); align-items: baseline; gap: 0 1rem; }
.events p[class] b, .why b { color: var(--tone); }

table { width: 100%; border-spacing: 0; table-layout: fixed; }
th, td { text-align: left; vertical-align: baseline; }
th, b { font-weight: 600; }
thead th:nth-child(1) { width: 27%; }
thead th:nth-child(3) { width: 24%; }
thead th:nth-child(4) { width: 8rem; }
.records div { display: grid; grid-template-columns: minmax(3.2rem, auto) 1fr; align-items: baseline; gap: .3rem; }
.badge {
  padding: .15rem .6rem; border-radius: 1rem; background: var(--tint); color: var(--tone);
  font-size: .875rem; font-weight: 600; white-space: nowrap;
}
.why td { padding-top: 0; font-size: .925rem; }
.why p { padding: .45rem .7rem; border-left: .2rem solid var(--tone); background: var(--tint); }

@media (max-width: 46rem) {
  .verdict { grid-template-columns: auto minmax(0, 1fr); padding: 1rem; }
  .verdict form { grid-column: 1 / -1; }
  h1 { font-size: 1.2rem; }
  .primary { width: 100%; }
  .facts > div:has(code) { flex-basis: 100%; }
  .source div::before { content: 'From: '; }
  .events p { margin-top: .35rem; }
  [role=search] { flex-grow: 1; }
  .events li { grid-template-columns: minmax(0, 1fr); }
  thead { display: none; }
  table, tbody { display: block; }
  tbody { padding: .7rem .9rem; }
  tbody + tbody { border-top: 1px solid var(--line); }
  tr { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: .15rem .6rem; }
  th, td, tbody tr:first-child > * { padding: 0; border: 0; }
  td { grid-column: 1 / -1; }
  .state { grid-area: 1 / 2; }
  .why { margin-top: .4rem; }
}
`;
