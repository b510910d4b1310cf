# A Ku-band satellite terminal with a `diameter` and an `efficiency`. The `distance` is along the beam, to the
# first place where a person could stand in it.

product: Earth station
markets: [fcc, ised, eu, au, jp]
distance: 50 m

transmitters:
  - id: uplink
    frequency: 14.25 GHz
    power: 8 W
    cableLoss: 0.5 dB
    gain: 43 dBi
    diameter: 1.2 m
    efficiency: 62%

expect:
  fcc: {verdict: compliant}  # 0.453 mW/cm² against 1
  ised: {verdict: compliant}  # 4.53 W/m² against 10
  eu: {verdict: compliant}  # 4.53 W/m² against 10
  au: {verdict: compliant}  # 4.53 W/m² against 10
  jp: {verdict: compliant}  # 0.453 mW/cm² against 1
