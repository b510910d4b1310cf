@import org.rfcheck.text.Words
@param Exhibit exhibit
@param Printing printing
!{var verdict = exhibit.record().verdict();}
!{boolean several = exhibit.several();}
!{var lab = exhibit.stationery().letterhead();}
@if(!lab.name().isEmpty())
  <table class="letterhead">
    <tr>
      <td style="width:62%">
        <div class="lab">${lab.name()}</div>
        @for(var line : lab.address())
          <div class="aside">${line}</div>
        @endfor
      </td>
      <td class="figure">@if(lab.logo() != null)<img src="${lab.logo().dataUrl()}" width="${lab.logo().width()}" height="${lab.logo().height()}" alt="Logo of ${lab.name()}"/>@endif</td>
    </tr>
  </table>
@endif
<div class="title">
  <h1>RF Exposure Evaluation</h1>
  <p class="subtitle">${exhibit.declaration().header()}</p>
</div>

<div class="verdict ${verdict.toString()}">
  !{var summary = several ? java.util.List.<Evaluation.Summary>of() : exhibit.evaluations().get(0).summary();}
  <table class="figures">
    <tr>
      <td style="width:34%"><div class="caption">Verdict${several ? ", the worst of all markets" : ""}</div></td>
      @for(var figure : summary)
        <td><div class="caption">${figure.name()}</div></td>
      @endfor
    </tr>
    <tr>
      <td><div class="big">@template.verdict(verdict = verdict)</div></td>
      @for(var figure : summary)
        <td><div data-figure="${figure.kind()}" class="big">${figure.text()}</div></td>
      @endfor
    </tr>
  </table>
  @if(several)
    <table class="grid">
      <thead><tr><th style="width:35%">Market</th><th style="width:17%">Verdict</th><th class="figure">Share</th><th class="figure">Margin</th><th class="figure" style="width:17%">Limit reached at</th><th class="figure" style="width:9%">Section</th></tr></thead>
      <tbody>
        @for(var each : exhibit.evaluations())
          <tr>
            <td>${each.assessment().pack().title()}</td>
            <td>@template.verdict(verdict = each.assessment().verdict())</td>
            <td class="figure" data-figure="headline ratio">${each.headline().map(headline -> Wording.share(headline.finding())).orElse("–")}</td>
            <td class="figure" data-figure="margin">${each.margin().orElse("–")}</td>
            <td class="figure" data-figure="minimum-distance">${each.minimumDistance().map(Evaluation::centimetres).orElse("–")}</td>
            <td class="figure"><a href="#section-${each.section()}">${each.section()}</a></td>
          </tr>
        @endfor
      </tbody>
    </table>
  @else
    !{var only = exhibit.evaluations().get(0);}
    @if(only.headline().isPresent() && only.reasons().isEmpty())
      <p><b>Worst case:</b> ${Wording.subject(only.headline().get().finding().subject())} (${only.headline().get().finding().citation().clause()}).</p>
    @endif
    @for(var reason : only.reasons())
      <p><b>${Wording.subject(reason.subject())}:</b> <span data-figure="decision">${Wording.forRegulator(reason)}</span>@template.link(evaluation = only, finding = reason, printing = printing)</p>
    @endfor
    @if(only.minimumDistance().isPresent())
      <p><b>Minimum distance:</b> <span data-figure="minimum-distance">${Wording.forRegulator(only.minimumDistance().get())}</span></p>
    @endif
  @endif
  @if(!exhibit.cautions().isEmpty())
    <p>Read this with the ${exhibit.cautions().size() == 1 ? "caution" : Words.count(exhibit.cautions().size(), "caution")} in <a href="#cautions">section ${exhibit.closingSection()}</a>.
      @if(exhibit.evaluations().stream().anyMatch(each -> !each.unconfirmed().isEmpty()))
        <b>Some figures of the law that it rests on are unconfirmed.</b>
      @endif
    </p>
  @endif
</div>

<table class="pairs identity">
  <colgroup><col style="width:19%"/><col/></colgroup>
  @for(var line : exhibit.declaration().identity())
    <tr><th>${line.name()}</th><td>${line.text()}</td></tr>
  @endfor
  <tr>
    <th>Rules applied</th>
    <td>
      @for(var each : exhibit.evaluations())
        <div>${each.assessment().pack().edition().isEmpty() ? each.assessment().pack().title() : each.assessment().pack().edition()}</div>
      @endfor
    </td>
  </tr>
</table>

<div class="keep">
  @if(!lab.signatories().isEmpty())
    <table class="signatures">
      <tr>
        @for(var role : lab.signatories())
          <td><div class="blank"></div><div><b>${role}</b></div><div class="aside">Name, signature and date</div></td>
        @endfor
      </tr>
    </table>
  @endif
  <p class="aside">This exhibit predicts and documents exposure from the declared data. It does not certify: a certification body or the regulator decides.</p>
</div>
