<%-- One style for browsers and for the PDF, which knows CSS 2.1 and the -fs- properties. --%>
<style>
@raw
@page {
  size: A4;
  margin: 22mm 18mm 20mm;
  @top-left { content: element(title); width: 25%; }
  @top-right { content: element(head); width: 75%; }
  @bottom-left { content: element(foot); width: 84%; }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); width: 16%; font: 7.5pt "DejaVu Sans Condensed", sans-serif; color: #5b6673; }
}
@page :first {
  @top-left { content: ""; }
  @top-right { content: ""; }
}
body { margin: 0; font: 9pt/1.4 "DejaVu Sans Condensed", "Helvetica Neue", Arial, sans-serif; color: #1c2530; word-wrap: break-word; }
#page-title { position: running(title); }
#page-head { position: running(head); text-align: right; }
#page-foot { position: running(foot); }
.running { font-size: 7.5pt; color: #5b6673; }
.whole { white-space: nowrap; }

h1, h2, h3 { color: #16324f; line-height: 1.2; page-break-after: avoid; page-break-inside: avoid; }
h1 { margin: 0; font-size: 24pt; }
h2 { margin: 20pt 0 8pt; padding-bottom: 3pt; border-bottom: 1pt solid #16324f; font-size: 13pt; -fs-page-break-min-height: 45mm; }
h3 { margin: 15pt 0 5pt; font-size: 10pt; -fs-page-break-min-height: 18mm; }
h2 + h3 { margin-top: 8pt; }
.number { padding-right: 4pt; color: #5b6673; }
p { margin: 4pt 0; }
ul { margin: 4pt 0; padding-left: 13pt; }
li { margin: 1.5pt 0; }
a { color: #1f4e79; text-decoration: none; }
.keep { page-break-inside: avoid; }
.flow { -fs-page-break-min-height: 70mm; }
.flow h2, .flow h3 { page-break-after: auto; }
.flow .legend { page-break-before: auto; }
sup { font-size: 6.5pt; line-height: 0; }
.aside, .legend { font-size: 7.5pt; color: #5b6673; }
.legend { margin: 3pt 0 8pt; page-break-before: avoid; }

.title { margin-bottom: 14pt; padding-top: 10pt; border-top: 4pt solid #16324f; }
.letterhead { margin-bottom: 8pt; }
.letterhead td { padding: 0; vertical-align: middle; }
.lab { font-size: 12pt; font-weight: bold; color: #16324f; }
.statement { padding: 1pt 0 1pt 8pt; border-left: 2.5pt solid #16324f; }
.subtitle { margin: 3pt 0 0; font-size: 12pt; color: #5b6673; }
div.verdict { margin-bottom: 10pt; padding: 8pt 12pt; border-left: 4pt solid #1b6b3a; background: #f3f7f4; }
div.not-compliant { border-color: #a4262c; background: #fbf3f3; }
div.undetermined { border-color: #8a5a00; background: #fbf7ee; }
.verdict p { margin: 2pt 0; font-size: 8.5pt; }
.figures { margin-bottom: 5pt; }
.figures td { padding: 0 6pt 0 0; }
.caption { font-size: 7.5pt; color: #5b6673; }
.big { font-size: 16pt; line-height: 1.25; }
.word { font-weight: bold; }
span.compliant, span.exempt { color: #1b6b3a; }
span.not-compliant { color: #a4262c; }
span.undetermined { color: #8a5a00; }
.signatures td { padding: 0 16pt 4pt 0; }
.blank { height: 40pt; margin-bottom: 3pt; border-bottom: 0.75pt solid #1c2530; }

table { width: 100%; border-collapse: separate; border-spacing: 0; table-layout: fixed; }
th, td { padding: 2pt 4pt; text-align: left; vertical-align: top; }
tr { page-break-inside: avoid; }
tr.long { page-break-inside: auto; }
.grid { margin: 5pt 0 8pt; font-size: 8pt; -fs-table-paginate: paginate; -fs-page-break-min-height: 20mm; }
.grid th, .grid td { border-right: 0.5pt solid #dfe3e8; }
.grid th:first-child, .grid td:first-child { border-left: 0.5pt solid #dfe3e8; }
.grid th, .grid td, .pairs th, .pairs td { border-bottom: 0.5pt solid #dfe3e8; }
.grid thead th { border-top: 0.75pt solid #16324f; border-bottom-color: #16324f; font-size: 7.5pt; color: #16324f; vertical-align: bottom; }
.figure { text-align: right; }
.limits { margin-bottom: 0; }
.used td { background: #e4eef7; }
.table-title { margin-top: 7pt; font-size: 8.5pt; }
.pairs { font-size: 8.5pt; }
.pairs th { padding-left: 0; font-weight: normal; color: #5b6673; }
.identity { font-size: 9pt; }
.formulas th { color: #1c2530; }
.badge { padding: 0.5pt 3.5pt; font-size: 7pt; font-weight: bold; color: #ffffff; white-space: nowrap; }
.working { margin: 4pt 0 7pt; font-size: 8.5pt; line-height: 1.3; }
.working th, .working td { padding: 1.5pt 4pt; }
.working th { font-weight: normal; color: #5b6673; }
.working .name td { padding: 3pt 4pt; border-top: 0.75pt solid #16324f; background: #f1f3f6; }
.caution { padding: 1pt 0 1pt 8pt; border-left: 2.5pt solid #c98a1b; font-size: 8.5pt; page-break-inside: avoid; }

.plot { margin: 4pt 0 0; font-size: 10px; }
.plot svg { display: block; }
.glyph { display: inline-block; width: 1em; height: 1em; vertical-align: -0.12em; }

.why { font-size: 7pt; font-weight: normal; text-decoration: underline; white-space: nowrap; }
summary { padding: 3pt 0; font-weight: bold; cursor: pointer; }
.step { padding: 4pt 6pt; border-top: 0.5pt solid #dfe3e8; font-size: 8pt; }
.step i { display: inline-block; width: 40pt; font-style: normal; color: #5b6673; }
@media screen {
  html { background: #e9ecef; }
  body { max-width: 720px; min-width: 600px; margin: 24px auto; padding: 36px 56px 48px; background: #ffffff; zoom: 1.15; }
  #page-title, #page-head { display: none; }
  #page-foot { margin-bottom: 6pt; text-align: right; }
  .plot svg { width: 100%; height: auto; }
  .step:target { background: #fff6d9; }
}
@media print {
  .why, .appendix { display: none; }
}
@endraw
</style>
