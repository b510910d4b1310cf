@import org.rfcheck.device.Emission
@import org.rfcheck.quantity.Decibels
@import org.rfcheck.text.Figures
@param Declaration declared
@param String bound
<div class="keep">
  <h2 id="section-2"><span class="number">2 </span>Method</h2>
  <p>A radio device must not expose people to more RF energy than the rules allow. Each transmitter is held against a limit, or shown to be exempt, and then so is each group that sends together.</p>
  <h3><span class="number">2.1 </span>Formulas</h3>
  <table class="pairs formulas">
    <colgroup><col style="width:26%"/><col/></colgroup>
    @if(declared.any(each -> each.emission() instanceof Emission.Conducted && each.eirpKnown()))
      <tr><th><b>EIRP = P × G</b></th><td>P is the power into the antenna, 10<sup>dBm/10</sup> mW, and G its numeric gain, 10<sup>dBi/10</sup>. Tune-up raises the EIRP; cable loss and the duty cycle lower it.</td></tr>
    @endif
    @if(declared.any(Emission.FieldStrength.class))
      <tr><th><b>EIRP = (E × d)² / 30 Ω</b></th><td>In W, from a field strength E in V/m, measured at d metres. 120 dBµV/m is 1 V/m.</td></tr>
    @endif
    @if(declared.any(each -> each.eirpKnown()))
      <tr><th><b>ERP = EIRP − ${Figures.plain(Decibels.DIPOLE_DBI)} dB</b></th><td>The radiated power against a half-wave dipole, not an isotropic antenna.</td></tr>
      <tr><th><b>S = EIRP / (4π × R²)</b></th><td>The power density at a distance R from the antenna. It holds in the far field; the reactive near field ends at λ/2π.</td></tr>
    @endif
    @if(declared.any(each -> each.dish() != null))
      <tr><th><b>S = 16ηP / (π × D²)</b></th><td>On the axis of a dish of diameter D and efficiency η, up to D²/4λ. From there it falls as 1/R, and from 0.6D²/λ the far-field formula holds (OET Bulletin 65).</td></tr>
    @endif
    @if(declared.any(each -> each.measured().e() != null || each.measured().h() != null))
      <tr><th><b>(field / limit)²</b></th><td>A measured field's ratio in a sum, unless the rules leave it unsquared. 1 A/m is 1.2566 µT.</td></tr>
    @endif
    <tr><th><b>Σ (value / limit) ${bound}</b></th><td>Sources that send together add their ratios. Of one radio's modes only the worst counts, and chains in phase add as (Σ √ratio)².</td></tr>
    <tr><th><b>Margin = −10 log(share)</b></th><td>In dB, rounded down. The share is the largest that a sum or a transmitter has of its limit.</td></tr>
  </table>
</div>
<div class="keep">
  <h3><span class="number">2.2 </span>Assumptions</h3>
  <ul>
    @for(var assumption : declared.assumptions())
      <li>${assumption}</li>
    @endfor
  </ul>
</div>
