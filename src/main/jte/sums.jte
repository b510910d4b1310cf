@import java.util.List
@import org.rfcheck.result.Checks
@import org.rfcheck.result.Finding
@param Evaluation evaluation
@param List<Finding> sums
@param String heading
@param boolean several
@param Printing printing
<div class="${Wording.frame(Math.max(sums.size(), sums.get(0).terms().size() / 8))}">
<table class="grid">
  <thead>
    <tr><th style="width:25%">${heading}</th><th style="width:41%">Ratios, with each transmitter's [No.]</th><th class="figure" style="width:12%">Sum</th><th class="figure" style="width:7%">Limit</th><th style="width:15%">Result</th></tr>
  </thead>
  <tbody>
    @for(int i = 0; i < sums.size(); i++)
      !{var sum = sums.get(i);}
      !{boolean plain = sum.terms().size() == 1 || (Wording.verdict(sum).passes() && !sum.terms().isEmpty());}
      <tr class="${sum.terms().size() > 100 ? "long" : "short"}" data-subject="${several ? evaluation.assessment().pack().id() + ": " : ""}${Wording.subject(sum.subject())}">
        <td>@if(sum.check().equals(Checks.SIMULTANEOUS))<b>Group ${i + 1}:</b> @endif${Wording.subject(sum.subject())}</td>
        <td>
          !{var addends = evaluation.addends(sum);}
          @for(int k = 0; k < addends.size(); k++)
            <span data-figure="${sum.check()} ratio" class="${addends.get(k).length() < 30 ? "whole" : "long"}">${k == 0 ? "" : "+ "}${addends.get(k)}</span>
          @endfor
          @if(!evaluation.remark(sum).isEmpty())
            <div class="aside">${evaluation.remark(sum)}</div>
          @endif
          @if(!plain)
            <div class="aside" data-figure="${sum.check()}">${Wording.forRegulator(sum)}</div>
          @endif
          @if(evaluation.distanceOf(sum).isPresent())
            <div class="aside" data-figure="minimum-distance">Minimum distance ${Evaluation.centimetres(evaluation.distanceOf(sum).get())}@template.link(evaluation = evaluation, finding = evaluation.distanceOf(sum).get(), printing = printing)</div>
          @endif
          <div class="aside">${sum.citation().clause()}</div>
        </td>
        <td class="figure" data-figure="${sum.check()} value"><b>${Wording.value(sum)} ${Wording.unit(sum)}</b></td>
        <td class="figure" data-figure="${sum.check()} limit">${Wording.limit(sum)}</td>
        <td>@template.verdict(verdict = Wording.verdict(sum))@template.link(evaluation = evaluation, finding = sum, printing = printing)</td>
      </tr>
    @endfor
  </tbody>
</table>
</div>
