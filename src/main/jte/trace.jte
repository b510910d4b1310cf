@import org.rfcheck.text.Words
@param Evaluation evaluation
!{var trace = evaluation.assessment().trace();}
<details>
  <summary>${evaluation.assessment().pack().id()}: ${Words.count(trace.size(), "firing")}</summary>
  @for(int i = 0; i < trace.size(); i++)
    !{var firing = trace.get(i);}
    <div class="step" id="${evaluation.anchor(i)}">
      <b>${i + 1}. ${firing.citation().rule()}</b>
      <div class="aside">${firing.citation().clause()} · ${firing.citation().evidence()} · ${firing.citation().source()}</div>
      @for(var fact : firing.matched())
        !{var origin = evaluation.origin(fact.get("ref"));}
        <div><i>matched</i> ${String.valueOf(fact.get("text"))}@if(origin.isPresent()) <a class="why" href="#${evaluation.anchor(origin.get())}">step ${origin.get() + 1}</a>@endif</div>
      @endfor
      @for(var fact : firing.removed())
        <div><i>removed</i> ${String.valueOf(fact.get("text"))}</div>
      @endfor
      @for(var fact : firing.added())
        <div><i>added</i> ${String.valueOf(fact.get("text"))}</div>
      @endfor
    </div>
  @endfor
</details>
