@param int number
<span class="badge" style="background:${SharePlot.colour(number)}">${number}</span>
