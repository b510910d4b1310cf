@import org.rfcheck.text.Words
@param Exhibit exhibit
!{var routes = exhibit.otherRoutes();}
<div class="${Wording.frame(routes.size())}">
  <h2>Appendix A: routes that were not relied on</h2>
  @if(routes.isEmpty())
    <p>There are none.</p>
  @else
    <table class="grid">
      <thead><tr><th style="width:23%">Route</th><th>Outcome</th><th style="width:12%">For No.</th>@if(exhibit.several())<th style="width:17%">Packs</th>@endif</tr></thead>
      <tbody>
        @for(var route : routes.entrySet())
          <tr>
            @for(var text : route.getKey())
              <td>${text}</td>
            @endfor
            @if(exhibit.several())
              <td>${String.join(", ", route.getValue())}</td>
            @endif
          </tr>
        @endfor
      </tbody>
    </table>
  @endif
</div>

<div class="${Wording.frame(exhibit.clauses().size())}">
  <h2>Appendix B: rules applied</h2>
  <table class="grid">
    <thead><tr><th style="width:50%">Clause</th><th>Evidence for the rule</th></tr></thead>
    <tbody>
      @for(var clause : exhibit.clauses().entrySet())
        <tr><td>${clause.getKey()}</td><td>${Words.capitalised(clause.getValue())}</td></tr>
      @endfor
    </tbody>
  </table>
</div>
<div class="keep">
  <table class="grid">
    <thead><tr><th style="width:12%">Pack</th><th>What it does not assess</th></tr></thead>
    <tbody>
      @for(var evaluation : exhibit.evaluations())
        !{var pack = evaluation.assessment().pack();}
        <tr>
          <td>${pack.id()}</td>
          <td>
            @if(!pack.notEncoded().isEmpty())
              <div>${String.join(". ", pack.notEncoded())}.</div>
            @endif
            @if(!pack.without().isEmpty())
              <div>Rules left out: ${String.join("; ", pack.without())}</div>
            @endif
            <div class="aside">SHA-256 of the pack: ${pack.sha256()}</div>
          </td>
        </tr>
      @endfor
    </tbody>
  </table>
</div>
