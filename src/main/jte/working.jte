@import org.rfcheck.result.Checks
@import org.rfcheck.text.Figures
@param Evaluation evaluation
@param Working working
@param boolean traced
!{var transmitter = working.transmitter();}
!{var decision = working.find(Checks.DECISION).orElse(null);}
!{var power = working.power();}
!{String description = Declaration.description(transmitter);}
<table class="working">
  <colgroup><col style="width:24%"/><col style="width:76%"/></colgroup>
  <tr class="name">
    <td colspan="2">@template.badge(number = working.number()) <b>${transmitter.id()}</b>
      <span class="aside">· ${description}${description.isEmpty() ? "" : " · "}${Declaration.band(transmitter)} MHz · ${Figures.exact(transmitter.distance().cm())} cm</span></td>
  </tr>
  @for(int i = 0; i < power.size(); i++)
    <tr><th>${power.get(i).name()}</th><td>${power.get(i).text()}@template.link(evaluation = evaluation, finding = working.find(Checks.EIRP).orElse(null), traced = traced && i + 1 == power.size())</td></tr>
  @endfor
  @for(var line : working.figures())
    <tr><th>${line.name()}</th><td>${line.text()}</td></tr>
  @endfor
  @for(var route : working.applied())
    @for(var line : Working.comparison(route))
      <tr><th>${line.name()}</th><td>${line.text()}@template.link(evaluation = evaluation, finding = route, traced = traced && line.name().equals("Ratio"))</td></tr>
    @endfor
  @endfor
  <tr class="result">
    <th>Result</th>
    <td>@template.verdict(verdict = working.verdict())${decision == null || working.verdict().passes() ? "" : ": " + Wording.message(decision)}@template.link(evaluation = evaluation, finding = decision, traced = traced)</td>
  </tr>
  @if(!working.others().isEmpty())
    <tr class="aside">
      <th>Other routes, not relied on</th>
      <td>
        @for(var route : working.others())
          <div>${Wording.check(route.check())}, ${route.outcome().toString().replace('-', ' ')}: ${Wording.message(route)}@template.link(evaluation = evaluation, finding = route, traced = traced)</div>
        @endfor
      </td>
    </tr>
  @endif
</table>
