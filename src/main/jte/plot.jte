@param Plot plot
<p class="plot">
  <svg xmlns="http://www.w3.org/2000/svg" width="${Plot.WIDTH}" height="${plot.height()}" viewBox="0 0 ${Plot.WIDTH} ${plot.height()}" role="img" aria-label="${plot.description()}">
    @for(var shape : plot.shapes())
      @if(shape.stroke() == 0)
        <polygon points="${shape.points()}" fill="${shape.colour()}"/>
      @else
        <polyline points="${shape.points()}" fill="none" stroke="${shape.colour()}" stroke-width="${Plot.pixels(shape.stroke())}"/>
      @endif
    @endfor
    @for(var label : plot.labels())
      <text x="${Plot.pixels(label.x())}" y="${Plot.pixels(label.y())}" text-anchor="${label.anchor()}" fill="${label.colour()}">${label.text()}</text>
    @endfor
  </svg>
</p>
