@import org.rfcheck.result.Checks
@import org.rfcheck.text.Words
@param Evaluation evaluation
@param String exposure
@param boolean traced
!{var pack = evaluation.assessment().pack();}
!{int section = evaluation.section();}
<div class="${Wording.frame(evaluation.workings().size())}">
<h2 id="section-${section}"><span class="number">${section}</span>${pack.title()}</h2>
<h3><span class="number">${section}.1</span>Results</h3>
<table class="grid">
  <thead>
    <tr><th style="width:6%">No.</th><th style="width:16%">Transmitter</th><th class="figure" style="width:11%">EIRP (mW)</th><th style="width:21%">Check</th><th class="figure" style="width:12%">Value</th><th class="figure" style="width:9%">Limit</th><th class="figure" style="width:10%">Share</th><th style="width:15%">Result</th></tr>
  </thead>
  <tbody>
    @for(var working : evaluation.workings())
      <tr>
        <td>@template.badge(number = working.number())</td>
        <td>${working.transmitter().id()}</td>
        <td class="figure">${working.eirp()}</td>
        @if(working.deciding().isPresent())
          !{var route = working.deciding().get();}
          <td>${Wording.check(route.check())}${Wording.unit(route).isEmpty() ? "" : ", " + Wording.unit(route)}</td>
          <td class="figure">${Wording.value(route)}</td>
          <td class="figure">${Wording.limit(route)}</td>
          <td class="figure">${Wording.share(route)}</td>
        @else
          <td colspan="4">No route applies</td>
        @endif
        <td>@template.verdict(verdict = working.verdict())</td>
      </tr>
    @endfor
  </tbody>
</table>
</div>

@template.limits(evaluation = evaluation, exposure = exposure)

@for(var working : evaluation.workings())
  <div class="keep">
    @if(working.number() == 1)
      <h3><span class="number">${section}.3</span>Calculation for each transmitter</h3>
    @endif
    @template.working(evaluation = evaluation, working = working, traced = traced)
  </div>
@endfor

<div class="keep">
  <h3><span class="number">${section}.4</span>Transmitters that send together</h3>
  @template.plot(plot = evaluation.sharePlot().plot())
  <p class="legend">Each source's share of its limit or threshold, stacked by group. Numbers and colours are the transmitters'.
    @if(evaluation.groups().size() > SharePlot.MOST_GROUPS)
      The ${SharePlot.MOST_GROUPS} worst groups are drawn; the table has all.
    @endif
  </p>
</div>
@template.sums(evaluation = evaluation, sums = evaluation.radios(), heading = "Radio", grouped = false, traced = traced)
@for(var table : evaluation.severalSums().entrySet())
  @template.sums(evaluation = evaluation, sums = table.getValue(), heading = Wording.check(table.getKey()), grouped = false, traced = traced)
@endfor
@template.sums(evaluation = evaluation, sums = evaluation.groups(), heading = "Group", grouped = true, traced = traced)

<div class="${Wording.frame(evaluation.workings().size())}">
<h3><span class="number">${section}.5</span>Minimum distance and maximum gain</h3>
@if(evaluation.assessment().withCheck(Checks.MINIMUM_DISTANCE).stream().allMatch(margin -> margin.value() == null))
  <p>Neither applies: they are worked out only for predicted power densities.</p>
@else
  <table class="grid">
    <thead><tr><th style="width:6%">No.</th><th style="width:22%">Transmitter or group</th><th style="width:60%">Minimum distance</th><th class="figure" style="width:12%">Max. gain</th></tr></thead>
    <tbody>
      @for(var working : evaluation.workings())
        !{var distance = working.find(Checks.MINIMUM_DISTANCE).orElse(null);}
        <tr>
          <td>@template.badge(number = working.number())</td>
          <td>${working.transmitter().id()}</td>
          <td>${distance == null ? "–" : Wording.message(distance)}@template.link(evaluation = evaluation, finding = distance, traced = traced)</td>
          <td class="figure">${working.maximumGain()}@template.link(evaluation = evaluation, finding = working.find(Checks.MAXIMUM_GAIN).orElse(null), traced = traced)</td>
        </tr>
      @endfor
      @for(var distance : evaluation.groupDistances())
        <tr><td></td><td>${Wording.subject(distance.subject())}</td><td>${Wording.message(distance)}@template.link(evaluation = evaluation, finding = distance, traced = traced)</td><td></td></tr>
      @endfor
    </tbody>
  </table>
  <p class="legend">The maximum gain is the highest at which a transmitter's worst group still passes, the others unchanged.</p>
@endif
</div>

<div class="${Wording.frame(evaluation.assessment().cautions().size())}">
<h3 id="cautions-${section}"><span class="number">${section}.6</span>Cautions</h3>
@if(evaluation.cautions().isEmpty())
  <p>There are none.</p>
@endif
@for(var alike : evaluation.cautions())
  <p class="caution">
    @if(!alike.get(0).check().equals(Checks.UNCONFIRMED))
      <b>${String.join(", ", alike.stream().map(caution -> Wording.subject(caution.subject())).toList())}:</b>
    @endif
    ${Wording.message(alike.get(0))}
    @for(var caution : alike)
      @template.link(evaluation = evaluation, finding = caution, traced = traced)
    @endfor
  </p>
@endfor
</div>

<div class="keep">
  <h3><span class="number">${section}.7</span>Clauses applied</h3>
  <table class="grid">
    <thead><tr><th style="width:45%">Clause</th><th>Evidence for the rule</th></tr></thead>
    <tbody>
      @for(var clause : evaluation.clauses())
        <tr><td>${clause.name()}</td><td>${Words.capitalised(clause.text())}</td></tr>
      @endfor
    </tbody>
  </table>
  <table class="pairs">
    <tr><th>Edition</th><td>${pack.edition()}</td></tr>
    @if(!pack.notEncoded().isEmpty())
      <tr><th>Not assessed</th><td>${String.join(". ", pack.notEncoded())}.</td></tr>
    @endif
    @if(!pack.without().isEmpty())
      <tr><th>Rules left out</th><td>${String.join("; ", pack.without())}</td></tr>
    @endif
    <tr><th>Rule pack</th><td>${pack.id()}, SHA-256 <span class="aside">${pack.sha256()}</span></td></tr>
  </table>
</div>
