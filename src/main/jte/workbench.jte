<%-- The workbench's frame. The scripts in org/rfcheck/web/page fill it. --%>
@param String files
@param String version
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>rfcheck workbench</title>
<link rel="icon" href="${files}icon.svg"/>
<link rel="stylesheet" href="${files}ace/ace.css"/>
<link rel="stylesheet" href="${files}frame.css"/>
<link rel="stylesheet" href="${files}views.css"/>
<script defer src="${files}ace/ace.js"></script>
<script defer src="${files}ace/mode-drools.js"></script>
<script defer src="${files}ace/ext-searchbox.js"></script>
<script type="module" src="${files}main.js"></script>
</head>
<body>
<header class="top">
  <span class="brand">rfcheck</span>
  <nav aria-label="Views">
    <button data-view="devices">Devices</button>
    <button data-view="review">Review</button>
    <button data-view="rules">Rules</button>
  </nav>
  <span id="folder" class="where"></span>
  <span id="rules-in-use" class="tag"></span>
  <span class="faint">${version}</span>
</header>
<p id="opening" class="waiting">Opening the folder…<noscript> The workbench needs JavaScript.</noscript></p>

<div id="devices" class="view" hidden>
  <aside aria-label="Device files">
    <div class="actions">
      <button id="new-device">New device</button>
      <button id="show-examples">Examples</button>
    </div>
    <input id="file-filter" type="search" placeholder="Find a file" aria-label="Find a file"/>
    <ul id="files" class="list"></ul>
  </aside>
  <main id="welcome" hidden>
    <h1>Start from a product like yours</h1>
    <p class="faint">An example opens as a copy, which is written to the folder when you save it. With a table of your own, choose New device and paste it.</p>
    <div id="examples" class="examples"></div>
  </main>
  <main id="device" hidden>
    <div class="heading">
      <h1 id="device-name"></h1>
      <select id="device-index" aria-label="Device in this file"></select>
      <span id="device-state" class="state"></span>
      <span class="space"></span>
      <button id="undo" title="Ctrl+Z">Undo</button>
      <button id="discard">Discard</button>
      <button id="as-text">File as text</button>
      <span class="joined" role="group" aria-label="Download">
        <span>Download</span>
        <button data-format="pdf">PDF</button>
        <button data-format="docx">Word</button>
        <button data-format="html">HTML</button>
        <button data-format="json">Record</button>
      </span>
      <button id="letterhead">Letterhead</button>
      <button id="save" class="primary" title="Ctrl+S">Save</button>
    </div>
    <div id="verdicts" class="verdicts" aria-live="polite"></div>
    <textarea id="device-text" spellcheck="false" aria-label="The device file" hidden></textarea>
    <div id="form">
      <div id="fields" class="fields"></div>
      <div id="markets" class="chips" role="group" aria-label="Markets"></div>
      <details id="more"><summary>For the exhibit: applicant, identifiers, report number and notes</summary><div id="more-fields" class="fields"></div></details>
      <div class="heading">
        <h2>Transmitters</h2>
        <span class="faint">Type as in a spreadsheet, or paste a table with its headers. A bare number takes its column's unit.</span>
        <span class="space"></span>
        <select id="add-column" aria-label="Add a column"></select>
      </div>
      <div id="transmitters" class="sheet"></div>
    </div>
    <div id="device-problems" aria-live="polite"></div>
    <div id="device-notes"></div>
    <section id="together"></section>
    <div id="details" class="details"></div>
  </main>
</div>

<div id="review" class="view" hidden>
  <aside class="wide" aria-label="How the report is read">
    <div class="actions">
      <button id="choose-report">Choose a report</button>
      <input id="report-file" type="file" accept=".pdf,.docx,.xlsx,.xls,.csv,.tsv,.txt" hidden/>
    </div>
    <div id="reading" hidden>
      <h2>What the report leaves out</h2>
      <div id="review-options" class="pairs"></div>
      <p class="faint">Where the review asks for an option, such as --distance, give it here.</p>
      <h2>Columns</h2>
      <div id="review-columns"></div>
    </div>
  </aside>
  <main id="drop" class="drop">
    <div>
      <h1>Drop a report here</h1>
      <p>Every figure in it is worked out again, and boxed where the report has it.</p>
      <p class="faint">PDF, Word, Excel, CSV or text. It stays on this computer, and is not changed.</p>
    </div>
  </main>
  <main id="report" class="filling" hidden>
    <div class="heading">
      <h1 id="report-name"></h1>
      <span id="report-state" class="state" role="status"></span>
      <span class="space"></span>
      <button id="download-review">Download this review</button>
      <button id="open-as-device" class="primary">Open as a device</button>
    </div>
    <div id="review-problems" aria-live="polite"></div>
    <iframe id="review-page" title="The report, with its figures boxed" sandbox></iframe>
  </main>
</div>

<div id="rules" class="view" hidden>
  <aside aria-label="Packs and their files">
    <select id="pack" aria-label="Pack"></select>
    <ul id="rule-files" class="list"></ul>
  </aside>
  <main class="filling">
    <div class="heading">
      <h1 id="rule-name"></h1>
      <span id="rule-state" class="state"></span>
      <span class="space"></span>
      <button id="stop-trial" hidden>Stop</button>
      <button id="copy-rules" class="primary"></button>
      <button id="discard-rules">Discard</button>
      <button id="review-rules" class="primary" title="Ctrl+S">Review and save</button>
    </div>
    <div id="trial" class="trial" role="status"></div>
    <div class="beside">
      <div id="tables" class="tables"></div>
      <div id="editor"></div>
    </div>
  </main>
</div>

<div id="toast" class="toast" role="status"></div>
</body>
</html>
