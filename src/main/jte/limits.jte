@import org.rfcheck.text.Figures
@param Evaluation evaluation
@param String exposure
@param Printing printing
!{String part = printing.next(evaluation.section());}
@if(evaluation.limits().isEmpty())
  <h3><span class="number">${part} </span>Limits</h3>
  <p>These rules have no table for this device. Any limit that was used stands in the calculation.</p>
@endif
@for(var alike : evaluation.limits())
  !{var shown = alike.get(0);}
  !{var used = shown.table().rows().stream().map(row -> LimitsShown.usedBy(alike, row)).toList();}
  !{var earlier = printing.earlier(shown.content(), used);}
  <div class="keep">
    @if(printing.isNew("heading", part))
      <h3><span class="number">${part} </span>Limits</h3>
    @endif
    <p class="table-title"><b>${String.join(" and ", alike.stream().map(LimitsShown::title).toList())}.</b> ${exposure}; ${shown.clauses()}.${earlier.map(there -> " The table is that of section " + there + ".").orElse("")}</p>
    @if(earlier.isEmpty())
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
          @for(int i = 0; i < used.size(); i++)
            !{var row = shown.table().rows().get(i);}
            <tr class="${used.get(i).isEmpty() ? "unused" : "used"}">
              <td data-figure="${shown.table().check()} limit">${shown.range(row)}</td>
              @for(var check : shown.checks())
                <td data-figure="${check} limit">${shown.cell(row, check)}</td>
              @endfor
              @if(shown.averaged())
                <td data-figure="${shown.table().check()} limit">${row.averagingMinutes() == null ? "–" : Figures.plain(row.averagingMinutes())}</td>
              @endif
              <td><b>${Wording.numbers(used.get(i), 48)}</b></td>
            </tr>
          @endfor
        </tbody>
      </table>
      !{String legend = String.join(" ", shown.legend().stream().filter(printing::isNew).toList());}
      @if(!legend.isEmpty())
        <p class="legend">${legend}</p>
      @endif
    @endif
  </div>
  @for(var drawn : alike)
    @if(earlier.isEmpty() && evaluation.isDrawn(drawn))
      <div class="keep">
        @template.plot(plot = drawn.plot())
        @if(printing.isNew("limit plot"))
          <p class="legend">The ${drawn.bound()} against frequency (line)${drawn.uses().isEmpty() ? "." : ", and each transmitter at its worst frequency (◆; ▼ if it lies below the scale)."}</p>
        @endif
      </div>
    @endif
  @endfor
@endfor
