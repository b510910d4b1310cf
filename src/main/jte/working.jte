@import org.rfcheck.result.Checks
@import org.rfcheck.text.Figures
@param Evaluation evaluation
@param Working working
@param Printing printing
!{var transmitter = working.transmitter();}
!{var decision = working.find(Checks.DECISION).orElse(null);}
!{var power = working.power();}
!{var earlier = power.isEmpty() ? java.util.Optional.<String>empty() : printing.earlier(working.number(), power);}
!{String description = Declaration.description(transmitter);}
<table class="grid working">
  <colgroup><col style="width:24%"/><col style="width:76%"/></colgroup>
  <tr class="name">
    <td colspan="2">@template.badge(number = working.number()) <b>${transmitter.id()}</b>
      <span class="aside">· ${description}${description.isEmpty() ? "" : " · "}${Declaration.band(transmitter)} MHz · ${Figures.exact(transmitter.distance().cm())} cm</span></td>
  </tr>
  @if(earlier.isPresent())
    <tr><th>EIRP</th><td><span data-figure="eirp">${working.eirp()} mW</span>, as in section ${earlier.get()}</td></tr>
  @else
    @for(int i = 0; i < power.size(); i++)
      <tr><th>${power.get(i).name()}</th><td data-figure="eirp">${power.get(i).text()}@template.link(evaluation = evaluation, finding = i + 1 == power.size() ? working.find(Checks.EIRP).orElse(null) : null, printing = printing)</td></tr>
    @endfor
  @endif
  @for(int i = 0; i < working.figures().size(); i++)
    <tr><th>${working.figures().get(i).name()}</th><td data-figure="${working.figureChecks().get(i)}">${working.figures().get(i).text()}</td></tr>
  @endfor
  @for(var route : working.applied())
    !{var lines = Working.comparison(route);}
    <tr><th>${lines.get(0).name()}</th><td data-figure="${route.check()} value">${lines.get(0).text()}</td></tr>
    <tr><th>${lines.get(1).name()}</th><td data-figure="${route.check()} limit">${lines.get(1).text()}</td></tr>
    <tr><th>${lines.get(2).name()}</th><td data-figure="${route.check()} ratio">${lines.get(2).text()}@template.link(evaluation = evaluation, finding = route, printing = printing)</td></tr>
  @endfor
  <tr>
    <th>Result</th>
    <td data-figure="decision">@template.verdict(verdict = working.verdict())${decision == null || working.verdict().passes() ? "" : ": " + Wording.forRegulator(decision)}@template.link(evaluation = evaluation, finding = decision, printing = printing)</td>
  </tr>
</table>
