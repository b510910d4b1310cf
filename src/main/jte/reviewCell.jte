@import org.rfcheck.view.review.ShownRow
@param ShownRow.ShownCell cell
@for(ShownRow.Piece piece : cell.pieces())@if(piece.mark() == null)${piece.text()}@else<span class="figure ${piece.mark().kind()}" id="${piece.mark().noted() ? "figure-" + piece.mark().number() : null}" data-sign="${piece.mark().sign()}" title="${piece.mark().summary()}">${piece.text()}</span>@endif@endfor
