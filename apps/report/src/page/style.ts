/** The style sheet of every page: for a desktop, a phone and print. */
export const STYLE = `
:root { color-scheme: only light; --muted: #56606c; --rule: #d9dde2; }
* { box-sizing: border-box; }
body { margin: 0 auto; padding: 2rem 1rem 3rem; max-width: 47rem; background: #fff; color: #1b1f24;
  font: 1rem/1.55 system-ui, sans-serif; overflow-wrap: break-word; }
h1 { margin: 0 0 .25rem; font-size: 1.7rem; line-height: 1.25; }
h2 { margin: 2.5rem 0 .75rem; padding-bottom: .25rem; border-bottom: 1px solid var(--rule); font-size: 1.25rem; }
a { color: #005f96; }
header p, figcaption, .note, small { color: var(--muted); }
header p { margin-top: 0; }
small { font-size: .85em; }
.note { font-size: .9rem; }
.answer { font-size: 1.2rem; }
.notice { margin: .75rem 0; padding: .6rem .9rem; border-left: 4px solid #d99400; background: #fdf6e7; }
.notice ul { margin: .25rem 0 0; padding-left: 1.2rem; }
.notice.plain { border-color: #8a939e; background: #f4f5f7; }
figure { margin: 1.25rem 0 1.75rem; }
figure img { display: block; margin: 0 auto; max-width: 100%; height: auto; }
figcaption { margin-top: .5rem; font-size: .9rem; }
table { width: 100%; margin: 1rem 0; border-collapse: collapse; font-size: .95rem; }
th, td { padding: .35rem .6rem; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
th { border-color: #8a939e; }
tr > :first-child { padding-left: 0; }
tr > :last-child { padding-right: 0; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td.number { white-space: nowrap; }
.prose td:nth-child(2) { width: 40%; }
.prose small, .screen { white-space: nowrap; }
.facts td:first-child { width: 30%; }
.holds { color: #00704f; }
.fails { color: #b43c00; }
pre { padding: .8rem; background: #f4f5f7; font-size: .85rem; white-space: pre-wrap; overflow-wrap: anywhere; }
code { font-family: ui-monospace, monospace; font-size: .92em; }
.formula { display: flex; flex-wrap: wrap; justify-content: center; align-items: center; gap: .7rem 2rem;
  margin: 1rem 0; padding: .3rem 0; overflow-x: auto; }
@media screen and (max-width: 600px) {
  body { padding-top: 1rem; }
  h1 { font-size: 1.4rem; }
  table { font-size: .875rem; }
  th, td { padding-inline: .35rem; }
  .formula { font-size: .8rem; }
  .prose thead { display: none; }
  .prose tr { display: block; padding: .5rem 0; border-bottom: 1px solid var(--rule); }
  .prose td, .prose td:nth-child(2) { display: block; width: auto; padding: .1rem 0; border: 0; }
}
@page { margin: 16mm; }
@media print {
  body { max-width: none; padding: 0; font-size: 10pt; }
  h2 { margin-top: 1.5rem; break-after: avoid; }
  p:has(+ pre) { break-after: avoid; }
  figure, tr, pre, .formula, .notice, table:not(.prose) { break-inside: avoid; }
  figure img { width: auto; max-height: 106mm; }
  figcaption, table { font-size: 9pt; }
  th, td { padding-block: .2rem; }
  .screen { display: none; }
}
`;
