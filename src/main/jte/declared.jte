<%-- OwnExhibit reads the device back from these tables. --%>
@import org.rfcheck.reader.Declared
@import org.rfcheck.text.Figures
@param Declaration declared
@param java.util.List<String> packs
!{var transmitters = declared.device().transmitters();}
!{var columns = declared.columns();}
!{double scale = 94.0 / columns.stream().mapToInt(declared::weight).sum();}
<div class="${Wording.frame(transmitters.size())}">
  <h2 id="section-1"><span class="number">1 </span>The device, as declared</h2>
  <table class="grid">
    <thead>
      <tr>
        <th style="width:6%">${Declared.NUMBER}</th>
        @for(var column : columns)
          <th style="width:${Figures.plain(declared.weight(column) * scale)}%">${column.heading()}</th>
        @endfor
      </tr>
    </thead>
    <tbody>
      @for(int i = 0; i < transmitters.size(); i++)
        <tr>
          <td>@template.badge(number = i + 1)</td>
          @for(var column : columns)
            <td>${Declaration.orDash(column.text().apply(transmitters.get(i)))}</td>
          @endfor
        </tr>
      @endfor
    </tbody>
  </table>
</div>

@if(declared.any(each -> !each.measured().positions().isEmpty()))
  <div class="${Wording.frame(transmitters.stream().mapToInt(each -> each.measured().positions().size()).sum())}">
    <p class="table-title"><b>Measured fields,</b> before tune-up. Of each transmitter the highest E and the highest H count.</p>
    <table class="grid">
      <thead>
        <tr>
          <th style="width:6%">${Declared.NUMBER}</th>
          @for(var heading : Declared.POSITIONS.keySet())
            <th>${heading}</th>
          @endfor
        </tr>
      </thead>
      <tbody>
        @for(int i = 0; i < transmitters.size(); i++)
          @for(var position : declared.positions(i))
            <tr>
              <td>@template.badge(number = i + 1)</td>
              @for(var text : position)
                <td>${Declaration.orDash(text)}</td>
              @endfor
            </tr>
          @endfor
        @endfor
      </tbody>
    </table>
  </div>
@endif

!{var conditions = declared.conditions(packs);}
<div class="${Wording.frame(conditions.size())}">
  <table class="grid">
    <thead><tr><th style="width:19%">${Declared.CONDITIONS.get(0)}</th><th>${Declared.CONDITIONS.get(1)}</th></tr></thead>
    <tbody>
      @for(var line : conditions)
        <tr><td>${line.name()}</td><td>${line.text()}</td></tr>
      @endfor
    </tbody>
  </table>
</div>
