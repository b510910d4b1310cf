@param org.rfcheck.view.review.Mark mark
<div class="note ${mark.kind()}">
  <p><b class="badge">${mark.sign()} ${mark.number()}</b> <b>${mark.printed()}</b> @if(mark.hasValue())should be <b>${mark.correctValue()}</b>@else${mark.kind().equals("differs") ? "differs" : "is unchecked"}@endif</p>
  @if(mark.hasValue())<p class="working">${mark.working()}</p>@endif
  <p>${mark.why()}@if(!mark.effect().isEmpty()) ${mark.effect()}.@endif</p>
</div>
