@import org.rfcheck.result.Checks
@param Evaluation evaluation
@param String exposure
@param boolean several
@param Printing printing
!{var pack = evaluation.assessment().pack();}
!{int section = evaluation.section();}
!{String quantity = evaluation.quantity();}
!{boolean margins = evaluation.hasMargins();}
<div data-subject="${pack.id()}">
<div class="${Wording.frame(evaluation.workings().size())}">
  <h2 id="section-${section}"><span class="number">${section} </span>${pack.title()}</h2>
  @if(!evaluation.legalBasis().isEmpty() && printing.isNew(evaluation.legalBasis()))
    <p>${evaluation.legalBasis()}</p>
  @endif
  <h3><span class="number">${printing.next(section)} </span>Results${quantity.isEmpty() ? "" : ": " + quantity}</h3>
  <table class="grid">
    <thead>
      <tr>
        <th style="width:6%">No.</th><th>Transmitter</th><th class="figure" style="width:11%">EIRP (mW)</th><th class="figure" style="width:12%">Value</th><th class="figure" style="width:9%">Limit</th><th class="figure" style="width:9%">Share</th>
        @if(margins)
          <th class="figure" style="width:12%">Minimum distance</th><th class="figure" style="width:10%">Maximum gain</th>
        @endif
        <th style="width:15%">Result</th>
      </tr>
    </thead>
    <tbody>
      @for(var working : evaluation.workings())
        !{var route = working.deciding().orElse(null);}
        <tr data-subject="${several ? pack.id() + ": " : ""}${working.transmitter().id()}">
          <td>@template.badge(number = working.number())</td>
          <td>${working.transmitter().id()}@if(quantity.isEmpty())<div class="aside">${working.quantity()}</div>@endif</td>
          <td class="figure" data-figure="eirp">${working.eirp()}</td>
          @if(route == null)
            <td class="figure">–</td><td class="figure">–</td><td class="figure">–</td>
          @else
            <td class="figure" data-figure="${route.check()} value">${Wording.value(route)}</td>
            <td class="figure" data-figure="${route.check()} limit">${Wording.limit(route)}</td>
            <td class="figure" data-figure="${route.check()} ratio">${Wording.share(route)}</td>
          @endif
          @if(margins)
            <td class="figure" data-figure="minimum-distance">${working.minimumDistance()}@template.link(evaluation = evaluation, finding = working.find(Checks.MINIMUM_DISTANCE).orElse(null), printing = printing)</td>
            <td class="figure" data-figure="maximum-gain">${working.maximumGain()}@template.link(evaluation = evaluation, finding = working.find(Checks.MAXIMUM_GAIN).orElse(null), printing = printing)</td>
          @endif
          <td>@template.verdict(verdict = working.verdict())</td>
        </tr>
      @endfor
    </tbody>
  </table>
  @if(margins && printing.isNew("margins"))
    <p class="legend">The minimum distance is where the transmitter alone reaches the limit; the distance to keep is still the declared one. The maximum gain is the highest at which its worst group passes, the others unchanged.</p>
  @endif
</div>

@template.limits(evaluation = evaluation, exposure = exposure, printing = printing)

!{var worked = evaluation.worked();}
@for(var working : worked)
  <div class="keep" data-subject="${several ? pack.id() + ": " : ""}${working.transmitter().id()}">
    @if(working.number() == worked.get(0).number())
      <h3><span class="number">${printing.next(section)} </span>Calculation${worked.size() < evaluation.workings().size() ? " for each radio's worst mode" : ""}</h3>
    @endif
    @template.working(evaluation = evaluation, working = working, printing = printing)
  </div>
@endfor

@if(evaluation.hasSums())
  <div class="keep">
    <h3><span class="number">${printing.next(section)} </span>Transmitters that send together</h3>
    @template.plot(plot = evaluation.sharePlot().plot())
    @if(printing.isNew("shares"))
      <p class="legend">Each source's share of its limit or threshold, stacked by group. Numbers and colours are the transmitters'.
        @if(evaluation.groups().size() > SharePlot.MOST_GROUPS)
          The ${SharePlot.MOST_GROUPS} worst groups are drawn; the table has all.
        @endif
      </p>
    @endif
  </div>
  @if(!evaluation.radios().isEmpty())
    @template.sums(evaluation = evaluation, sums = evaluation.radios(), heading = "Radio", several = several, printing = printing)
  @endif
  @for(var table : evaluation.severalSums().entrySet())
    @template.sums(evaluation = evaluation, sums = table.getValue(), heading = Wording.check(table.getKey()), several = several, printing = printing)
  @endfor
  @template.sums(evaluation = evaluation, sums = evaluation.groups(), heading = "Group", several = several, printing = printing)
@endif
</div>
