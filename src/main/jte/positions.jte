@import org.rfcheck.device.Device
@import org.rfcheck.text.Figures
@param Device device
<div class="${Wording.frame(device.transmitters().stream().mapToInt(each -> each.measured().positions().size()).sum())}">
<p class="table-title"><b>Measured fields,</b> before tune-up. Of each transmitter the highest E and the highest H count.</p>
<table class="grid">
  <thead>
    <tr><th style="width:6%">No.</th><th style="width:29%">Transmitter</th><th style="width:23%">Position</th><th class="figure">Distance</th><th class="figure">E (V/m)</th><th class="figure">H (A/m)</th></tr>
  </thead>
  <tbody>
    @for(int i = 0; i < device.transmitters().size(); i++)
      @for(var position : device.transmitters().get(i).measured().positions())
        <tr>
          <td>@template.badge(number = i + 1)</td>
          <td>${device.transmitters().get(i).id()}</td>
          <td>${position.name().isEmpty() ? "–" : position.name()}</td>
          <td class="figure">${Figures.exact(position.distance().cm())} cm</td>
          <td class="figure">${Declaration.field(position.e())}</td>
          <td class="figure">${Declaration.field(position.h())}</td>
        </tr>
      @endfor
    @endfor
  </tbody>
</table>
</div>
