@import org.rfcheck.text.Figures
@param Evaluation evaluation
@param String exposure
@if(evaluation.limits().isEmpty())
  <h3><span class="number">${evaluation.section()}.2</span>Limits</h3>
  <p>These rules have no table for this device. Any limit that was used stands in the calculation.</p>
@endif
@for(var shown : evaluation.limits())
  <div class="keep">
    @if(shown == evaluation.limits().get(0))
      <h3><span class="number">${evaluation.section()}.2</span>Limits</h3>
    @endif
    <p class="table-title"><b>${shown.title()}.</b> ${exposure}; ${shown.clauses()}.</p>
    <table class="grid limits">
      <thead>
        <tr>
          <th style="width:20%">Frequency (MHz)</th>
          @for(var check : shown.checks())
            <th>${shown.heading(check)}@if(!shown.unit(check).equals("1")) <span class="whole">(${Wording.unit(shown.unit(check))})</span>@endif</th>
          @endfor
          @if(shown.averaged())
            <th style="width:12%">Averaging time (min)</th>
          @endif
          <th style="width:15%">Used for No.</th>
        </tr>
      </thead>
      <tbody>
        @for(var row : shown.table().rows())
          !{var numbers = shown.usedBy(row);}
          <tr class="${numbers.isEmpty() ? "unused" : "used"}">
            <td>${shown.range(row)}</td>
            @for(var check : shown.checks())
              <td>${shown.cell(row, check)}</td>
            @endfor
            @if(shown.averaged())
              <td>${row.averagingMinutes() == null ? "–" : Figures.plain(row.averagingMinutes())}</td>
            @endif
            <td><b>${Wording.numbers(numbers, 48)}</b></td>
          </tr>
        @endfor
      </tbody>
    </table>
    <p class="legend">${shown.legend()}</p>
  </div>
  <div class="keep">
    @template.plot(plot = shown.plot())
    <p class="legend">The ${shown.bound()} against frequency (line)${shown.uses().isEmpty() ? "." : ", and each transmitter at its worst frequency (◆; ▼ if it lies below the scale)."}</p>
  </div>
@endfor
