@import org.rfcheck.view.review.*
@param Review review
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'"/>
<title>Review of ${review.file()}</title>
@template.reviewStyle()
</head>
<body>
<header>
  <p class="faint">Review of <b>${review.file()}</b>@if(!review.audit().record().device().name().isEmpty()), ${review.audit().record().device().name()}@endif, under ${review.packTitles()}</p>
  <h1>${review.counts()}</h1>
  <p class="verdict">${review.verdictPrefix()}<b>${review.audit().record().verdict().toString()}</b>.</p>
  @for(String remark : review.remarks())
    <p class="remark">${remark}</p>
  @endfor
  @if(!review.listed().isEmpty())
    <table class="list">
      <tr><th>Status</th><th>Place</th><th>Figure</th><th class="number">Printed</th><th class="number">Right</th><th>Why</th></tr>
      @for(Mark mark : review.listed())
        <tr>
          <td class="status ${mark.kind()}">${mark.sign()} ${mark.figure().status().toString()}</td>
          <td><a href="#figure-${mark.number()}">${mark.place()}</a></td>
          <td>${mark.figureName()}</td>
          <td class="number">${mark.printed()}</td>
          <td class="number">${mark.hasValue() ? mark.correctValue() : ""}</td>
          <td>${mark.noted() ? mark.why() : ""}</td>
        </tr>
      @endfor
    </table>
  @endif
  <p class="legend"><span class="figure agrees" data-sign="✓">agrees</span> <span class="figure agrees" data-sign="≈">agrees but for rounding</span> <span class="figure differs" data-sign="✗">differs</span> <span class="figure unchecked" data-sign="?">unchecked</span> <span class="faint">Inputs have no box. Point at a box for its working.</span></p>
</header>
<main>
  @for(ShownPage page : review.pages())
    <details class="sheet" open="${!page.boxes().isEmpty()}">
      <summary>Page ${page.number()}@if(page.boxes().isEmpty()), with no results@endif</summary>
      <div class="beside">
        <div class="page">
          <img src="${page.picture()}" alt="Page ${page.number()} of the report" width="800" height="${page.height()}"/>
          @for(ShownPage.Boxed box : page.boxes())
            <span class="figure ${box.mark().kind()}" id="${box.mark().noted() ? "figure-" + box.mark().number() : null}" style="${box.style()}" data-sign="${box.mark().sign()}${box.mark().noted() ? " " + box.mark().number() : ""}" title="${box.mark().summary()}" role="img" aria-label="${box.mark().summary()}"></span>
          @endfor
        </div>
        @if(!page.noted().isEmpty())
          <div class="margin" style="padding-top:${Math.max(0, page.noted().get(0).top() - 12)}px">
            @for(ShownPage.Boxed box : page.noted())
              <div style="min-height:${box.room()}px">@template.reviewNote(box.mark())</div>
            @endfor
          </div>
        @endif
      </div>
    </details>
  @endfor
  @for(Review.Section section : review.sections())
    <table class="${section.isGrid() ? "grid" : "text"}">
      @for(ShownRow row : section.rows())
        <tr>
          <th scope="row">${row.label()}</th>
          @if(section.isGrid())
            @for(ShownRow.ShownCell cell : row.cells())
              <td colspan="${cell.span()}">@template.reviewCell(cell)</td>
            @endfor
          @else
            <td>@for(ShownRow.ShownCell cell : row.cells())@template.reviewCell(cell) @endfor</td>
          @endif
          <td class="margin">@for(Mark mark : row.noted())@template.reviewNote(mark)@endfor</td>
        </tr>
      @endfor
    </table>
  @endfor
</main>
<footer>
  @if(!review.notes().isEmpty())
    <h2>How the report was read</h2>
    <ul>@for(String note : review.notes())<li>${note}</li>@endfor</ul>
  @endif
  <p class="faint">rfcheck ${review.audit().record().toolVersion()}. A cause is likely, not proven. No regulatory expert has reviewed the rules.</p>
</footer>
</body>
</html>
