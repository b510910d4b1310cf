<%-- The one source of the HTML, the PDF and the Word file. In an element with data-figure, every figure is a result, which `audit` checks. --%>
@param Exhibit exhibit
@param Printing printing
!{var declared = exhibit.declaration();}
!{var device = declared.device();}
<!DOCTYPE html>
<html lang="en" xmlns="http://www.w3.org/1999/xhtml">
<head>
  <meta charset="utf-8"/>
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'"/>
  <meta name="viewport" content="width=device-width, initial-scale=1"/>
  <title>RF exposure evaluation${device.name().isEmpty() ? "" : ": " + device.name()}</title>
  @template.style()
  @if(exhibit.stationery().paper() == Stationery.Paper.LETTER)
    <style>@raw@page { size: letter; }@endraw</style>
  @endif
</head>
<body>
<div id="page-title" class="running">RF Exposure Evaluation</div>
<div id="page-head" class="running">${declared.header()}</div>
<div id="page-foot" class="running">${declared.report()}${declared.report().isEmpty() ? "" : " · "}rfcheck ${exhibit.record().toolVersion()}
  @for(var evaluation : exhibit.evaluations())
    · <span class="whole">${evaluation.assessment().pack().id()} ${evaluation.assessment().pack().shortHash()}</span>
  @endfor
</div>

@template.cover(exhibit = exhibit, printing = printing)
@template.declared(declared = declared, packs = exhibit.evaluations().stream().map(each -> each.assessment().pack().id()).toList())
@template.method(declared = declared, bound = exhibit.boundOfSums())
@for(var evaluation : exhibit.evaluations())
  @template.evaluation(evaluation = evaluation, exposure = declared.exposure(), several = exhibit.several(), printing = printing)
@endfor
@template.closing(exhibit = exhibit, printing = printing)
@template.appendices(exhibit = exhibit)

@if(printing.traced())
  <div class="appendix">
    <h2 id="trace">Appendix C: the trace</h2>
    <p>Every rule that fired, in order, with the facts that it matched and added.</p>
    @for(var evaluation : exhibit.evaluations())
      @template.trace(evaluation = evaluation)
    @endfor
  </div>
@endif
</body>
</html>
