# A 60 GHz presence sensor for a wall or ceiling. Its antenna is in the chip's package, so it gives a peak
# `eirp` and the `dutyCycle` of its chirps.

product: 60 GHz radar sensor
markets: [fcc, ised, eu, au, jp]
distance: 20 cm

transmitters:
  - id: radar
    frequency: 57-64 GHz
    eirp: 13 dBm
    dutyCycle: 20%

expect:
  fcc: {verdict: compliant}  # 0.000794 mW/cm² against 1
  ised: {verdict: compliant}  # 0.00794 W/m² against 10
  eu: {verdict: compliant}  # 0.00794 W/m² against 10
  au: {verdict: compliant}  # 0.00794 W/m² against 10
  jp: {verdict: compliant}  # 0.000794 mW/cm² against 1
