<style>
@raw
body { margin: 0 auto; padding: 24px; max-width: 1180px; font: 14px/1.45 "Segoe UI", "Helvetica Neue", Arial, sans-serif; color: #1c2430; background: #f3f4f6; overflow-wrap: anywhere; }
header, footer { padding: 18px 22px; background: #fff; border: 1px solid #d5d9e0; }
main { margin: 14px 0; }
h1 { margin: 2px 0; font-size: 22px; }
h2 { margin: 0; font-size: 15px; }
p { margin: 3px 0; }
a { color: #1f4e8c; white-space: nowrap; }
.faint, footer { color: #566070; }
.verdict { font-size: 16px; }
.remark { max-width: 70em; }
.agrees { --ink: #1a7038; }
.differs { --ink: #b3261e; }
.unchecked { --ink: #8a5a00; }
.status { color: var(--ink); font-weight: 600; white-space: nowrap; }
table { border-collapse: collapse; }
.list { width: 100%; margin: 12px 0; }
.list th, .list td { padding: 4px 14px 4px 0; border-bottom: 1px solid #e3e6eb; text-align: left; vertical-align: top; overflow-wrap: normal; }
.list .number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.legend { margin-top: 12px; }
.legend .figure { margin-right: 8px; }
.figure { padding: 0 3px; border: 1px solid var(--ink); border-radius: 2px; scroll-margin: 30vh; }
.figure.differs { border: 2.5px solid var(--ink); background: rgba(179, 38, 30, .1); }
.figure.unchecked { border: 2px dashed var(--ink); }
.figure::after { content: attr(data-sign); margin-left: 4px; color: var(--ink); font-weight: 700; white-space: nowrap; }
.figure:target { outline: 3px solid #1f4e8c; outline-offset: 3px; }
.sheet { margin: 6px 0; }
.sheet summary { color: #566070; cursor: pointer; }
.beside { display: flex; gap: 16px; align-items: flex-start; margin: 6px 0 14px; }
.page { position: relative; flex: 0 1 800px; min-width: 0; border: 1px solid #c9ced6; }
.page img { display: block; width: 100%; height: auto; }
.page .figure { position: absolute; padding: 0; box-sizing: border-box; }
.page .figure.differs, .page .figure.unchecked { box-sizing: content-box; margin: -2px; }
.page .figure::after { position: absolute; left: 100%; top: -7px; margin: 0; padding: 0 1px; font-size: 10px; line-height: 12px; }
.page .figure.differs::after, .page .figure.unchecked::after { top: -11px; padding: 0 3px; border-radius: 2px; color: #fff; background: var(--ink); font-size: 11px; line-height: 14px; }
div.margin { flex: 0 0 330px; }
.note { margin-bottom: 6px; padding: 6px 10px; border-left: 4px solid var(--ink); background: #fff; font-size: 13px; }
.note.unchecked { border-left-style: dashed; }
.badge { margin-right: 4px; padding: 0 4px; border-radius: 2px; color: #fff; background: var(--ink); font-size: 11px; white-space: nowrap; }
.working { color: #566070; }
.grid, .text { margin: 8px 0; }
.text { width: 100%; }
.grid th, .text th { width: 2.5em; padding: 4px 8px 4px 0; color: #6b7482; font-weight: 400; text-align: right; vertical-align: top; overflow-wrap: normal; }
.grid td, .text td { padding: 4px 8px; background: #fff; vertical-align: top; }
.grid td { border: 1px solid #d5d9e0; overflow-wrap: break-word; }
.grid .figure { white-space: nowrap; }
td.margin, .grid td.margin { width: 330px; min-width: 240px; padding: 0 0 0 16px; border: 0; background: none; }
@media print { body { background: none; } .beside { break-inside: avoid; } }
@endraw
</style>
