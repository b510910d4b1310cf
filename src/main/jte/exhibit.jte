@import org.rfcheck.text.Figures
@param Exhibit exhibit
@param boolean traced
!{var declared = exhibit.declaration();}
!{var device = declared.device();}
<!DOCTYPE html>
<html lang="en" xmlns="http://www.w3.org/1999/xhtml">
<head>
  <meta charset="utf-8"/>
  <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
  <meta name="viewport" content="width=device-width, initial-scale=1"/>
  <title>RF exposure evaluation${device.name().isEmpty() ? "" : ": " + device.name()}</title>
  @template.style()
</head>
<body>
<div class="page-head">${declared.header()}</div>
<div class="page-foot">rfcheck ${exhibit.record().toolVersion()}
  @for(var evaluation : exhibit.evaluations())
    · <span class="whole">${evaluation.assessment().pack().id()} ${evaluation.assessment().pack().shortHash()}</span>
  @endfor
</div>

@template.cover(exhibit = exhibit, traced = traced)

<div class="${Wording.frame(device.transmitters().size())}">
<h2 id="section-1"><span class="number">1</span>Transmitters, as declared</h2>
<table class="grid">
  <thead>
    <tr><th style="width:6%">No.</th><th style="width:29%">Transmitter</th><th style="width:14%">Band (MHz)</th><th style="width:14%">Power</th><th style="width:10%">Gain</th><th style="width:9%">Distance</th><th style="width:18%">Test report</th></tr>
  </thead>
  <tbody>
    @for(int i = 0; i < device.transmitters().size(); i++)
      !{var transmitter = device.transmitters().get(i);}
      <tr>
        <td>@template.badge(number = i + 1)</td>
        <td>${transmitter.id()}<div class="aside">${Declaration.description(transmitter)}</div><div class="aside">${Declaration.extras(transmitter)}</div></td>
        <td>${Declaration.band(transmitter)}</td>
        <td>${Declaration.power(transmitter)}</td>
        <td>${transmitter.typed().getOrDefault("gain", "–")}</td>
        <td>${Figures.exact(transmitter.distance().cm())} cm</td>
        <td>${transmitter.typed().getOrDefault("report", "–")}</td>
      </tr>
    @endfor
  </tbody>
</table>
</div>

@if(declared.any(each -> !each.measured().positions().isEmpty()))
  @template.positions(device = device)
@endif

@template.method(declared = declared, bound = exhibit.boundOfSums())

@for(var evaluation : exhibit.evaluations())
  @template.evaluation(evaluation = evaluation, exposure = declared.exposure(), traced = traced)
@endfor

@if(traced)
  <div class="appendix">
    <h2 id="trace">Appendix: the trace</h2>
    <p>Every rule that fired, in order, with the facts that it matched and added.</p>
    @for(var evaluation : exhibit.evaluations())
      @template.trace(evaluation = evaluation)
    @endfor
  </div>
@endif
</body>
</html>
