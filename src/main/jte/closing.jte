@import org.rfcheck.text.Words
@param Exhibit exhibit
@param Printing printing
!{var cautions = exhibit.cautions();}
!{var manual = exhibit.manual();}
@if(!cautions.isEmpty())
  <div class="${Wording.frame(cautions.size())}">
    <h2 id="cautions"><span class="number">${exhibit.closingSection()} </span>Cautions</h2>
    @for(var caution : cautions)
      !{boolean forAll = caution.raisedBy().size() == exhibit.evaluations().size();}
      <p class="caution" data-subject="${caution.about()}">
        @if(!caution.about().isEmpty())
          <b>${caution.about()}:</b>
        @endif
        <span data-figure="${caution.finding().check()}">${Wording.forRegulator(caution.finding())}</span>
        @if(!forAll)
          <span class="aside">(${String.join("; ", caution.raisedBy().stream().map(each -> each.assessment().pack().title()).toList())})</span>
        @endif
        @template.link(evaluation = caution.raisedBy().get(0), finding = caution.finding(), printing = printing)
      </p>
    @endfor
  </div>
@endif

@if(!manual.isEmpty())
  <div class="keep">
    <h2><span class="number">${exhibit.closingSection() + (cautions.isEmpty() ? 0 : 1)} </span>Statement for the user manual</h2>
    @for(var statement : manual.entrySet())
      @if(manual.size() > 1)
        <p class="aside">In ${statement.getKey()}</p>
      @endif
      <p class="statement" data-figure="manual">${statement.getValue()}</p>
    @endfor
    @if(!exhibit.notPassed().isEmpty())
      <p>It does not hold where the device has not passed: ${String.join("; ", exhibit.notPassed())}.</p>
    @endif
  </div>
@endif
