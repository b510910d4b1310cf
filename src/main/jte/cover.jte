@import org.rfcheck.text.Words
@param Exhibit exhibit
@param boolean traced
!{var device = exhibit.record().device();}
!{var verdict = exhibit.record().verdict();}
!{boolean several = exhibit.evaluations().size() > 1;}
<div class="title">
  <h1>RF Exposure Evaluation</h1>
  <div class="subtitle">${exhibit.declaration().header()}</div>
</div>

<div class="verdict ${verdict.toString()}">
  <table class="figures">
    <tr>
      <td style="width:34%"><div class="caption">Verdict</div><div class="big word">${Wording.of(verdict)}</div></td>
      @if(several)
        <td><div class="caption">The worst of ${exhibit.evaluations().size()} sets of rules</div></td>
      @else
        !{var only = exhibit.evaluations().get(0);}
        @if(only.headline().isPresent())
          <td><div class="caption">Share of the ${Wording.bound(only.headline().get().exemption())}</div><div class="big">${Wording.share(only.headline().get().finding())}</div></td>
        @endif
        @if(only.margin().isPresent())
          <td><div class="caption">Margin</div><div class="big">${only.margin().get()}</div></td>
        @endif
        @if(only.minimumDistance().isPresent())
          <td><div class="caption">Limit reached at</div><div class="big">${Evaluation.centimetres(only.minimumDistance().get())}</div></td>
        @endif
      @endif
    </tr>
  </table>
  @if(several)
    <table class="grid">
      <thead><tr><th style="width:44%">Rules</th><th style="width:17%">Verdict</th><th class="figure">Share</th><th class="figure">Margin</th><th class="figure">Cautions</th></tr></thead>
      <tbody>
        @for(var each : exhibit.evaluations())
          <tr>
            <td><a href="#section-${each.section()}">${each.assessment().pack().title()}</a></td>
            <td>@template.verdict(verdict = each.assessment().verdict())</td>
            <td class="figure">${each.headline().map(headline -> Wording.share(headline.finding())).orElse("–")}</td>
            <td class="figure">${each.margin().orElse("–")}</td>
            <td class="figure">${each.cautions().size()}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
  @for(var each : exhibit.evaluations())
    !{String pack = several ? each.assessment().pack().id() + ": " : "";}
    @if(!several && each.headline().isPresent() && each.reasons().isEmpty())
      <p><b>Worst case:</b> ${Wording.subject(each.headline().get().finding().subject())} (${each.headline().get().finding().citation().clause()}).</p>
    @endif
    @for(var reason : several ? each.reasons().stream().limit(1).toList() : each.reasons())
      <p><b>${pack}${Wording.subject(reason.subject())}:</b> ${Wording.message(reason)}@template.link(evaluation = each, finding = reason, traced = traced)</p>
    @endfor
    @if(!several && each.minimumDistance().isPresent())
      <p><b>Minimum distance:</b> ${Wording.message(each.minimumDistance().get())}</p>
    @endif
    @for(var caution : each.unconfirmed())
      <p><b>${pack}Caution:</b> ${Wording.message(caution)}</p>
    @endfor
    @if(!several && !each.cautions().isEmpty())
      <p>Read this with the ${Words.count(each.cautions().size(), "caution")} in <a href="#cautions-${each.section()}">section ${each.section()}.6</a>.</p>
    @endif
  @endfor
</div>

<table class="pairs identity">
  @for(var line : exhibit.declaration().identity())
    <tr><th>${line.name()}</th><td>${line.text()}</td></tr>
  @endfor
  <tr>
    <th>Rules applied</th>
    <td>
      @for(var each : exhibit.evaluations())
        <div>${each.assessment().pack().edition()}</div>
      @endfor
    </td>
  </tr>
</table>

<div class="keep">
  <table class="signatures">
    <tr>
      @for(var role : java.util.List.of("Tested by", "Prepared by", "Reviewed by"))
        <td><div class="blank"></div><b>${role}</b><div class="aside">Name, signature and date</div></td>
      @endfor
    </tr>
  </table>
  <p class="aside">This exhibit predicts and documents exposure from the declared data. It does not certify: a certification body or the regulator decides.</p>
</div>
