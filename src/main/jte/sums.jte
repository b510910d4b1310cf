@import java.util.List
@import org.rfcheck.result.Finding
@param Evaluation evaluation
@param List<Finding> sums
@param String heading
@param boolean grouped
@param boolean traced
<div class="${Wording.frame(Math.max(sums.size(), sums.get(0).terms().size() / 8))}">
<table class="grid">
  <thead>
    <tr><th style="width:25%">${heading}</th><th style="width:41%">Ratios, with each transmitter's [No.]</th><th class="figure" style="width:12%">Sum</th><th class="figure" style="width:7%">Limit</th><th style="width:15%">Result</th></tr>
  </thead>
  <tbody>
    @for(int i = 0; i < sums.size(); i++)
      !{var sum = sums.get(i);}
      !{boolean plain = sum.terms().size() == 1 || (Wording.verdict(sum).passes() && !sum.terms().isEmpty());}
      <tr class="${sum.terms().size() > 20 ? "long" : "short"}">
        <td>@if(grouped)<b>Group ${i + 1}:</b> @endif${Wording.subject(sum.subject())}</td>
        <td>
          !{var addends = evaluation.addends(sum);}
          @for(int k = 0; k < addends.size(); k++)
            <span class="${addends.get(k).length() < 30 ? "whole" : "long"}">${k == 0 ? "" : "+ "}${addends.get(k)}</span>
          @endfor
          <div class="aside">${evaluation.remark(sum)}</div>
          <div class="aside">${plain ? "" : Wording.message(sum)}</div><div class="aside">${sum.citation().clause()}</div></td>
        <td class="figure"><b>${Wording.value(sum)} ${Wording.unit(sum)}</b></td>
        <td class="figure">${Wording.limit(sum)}</td>
        <td>@template.verdict(verdict = Wording.verdict(sum))@template.link(evaluation = evaluation, finding = sum, traced = traced)</td>
      </tr>
    @endfor
  </tbody>
</table>
</div>
