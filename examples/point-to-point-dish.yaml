# An 18 GHz microwave link on a roof. With its `diameter`, the density 1 m in front of the dish comes from the
# formula for the near field.

product: Point-to-point dish
markets: [fcc, ised, eu, au, jp]
distance: 1 m

transmitters:
  - id: link
    frequency: 18 GHz
    power: 23 dBm
    gain: 38.5 dBi
    diameter: 0.6 m

expect:
  fcc: {verdict: compliant}  # 0.156 mW/cm² against 1
  ised: {verdict: compliant}  # 1.56 W/m² against 10
  eu: {verdict: compliant}  # 1.56 W/m² against 10
  au: {verdict: compliant}  # 1.56 W/m² against 10
  jp: {verdict: compliant}  # 0.156 mW/cm² against 1
