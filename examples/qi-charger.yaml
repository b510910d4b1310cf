# A 15 W charging pad for a desk. `measurements` lists the fields at each position of the probe, and the
# largest E and H count.

product: Qi charger
markets: [fcc, ised, eu, au, jp]
distance: 20 cm

transmitters:
  - id: coil
    frequency: 110-205 kHz
    power: 15 W
    gain: unknown
    measurements:
      - position: top
        distance: 20 cm
        e: 2.6 V/m
        h: 0.31 A/m
      - position: front
        distance: 15 cm
        e: 1.9 V/m
        h: 0.22 A/m
      - position: back
        distance: 15 cm
        e: 1.7 V/m
        h: 0.2 A/m
      - position: left
        distance: 15 cm
        e: 1.8 V/m
        h: 0.24 A/m
      - position: right
        distance: 15 cm
        e: 2.1 V/m
        h: 0.23 A/m

expect:
  fcc: {verdict: compliant}  # 0.31 A/m against 1.63
  ised: {verdict: compliant}  # 0.31 A/m against 3.56
  eu: {verdict: compliant}  # 0.31 A/m against 3.56
  au: {verdict: compliant}  # 0.31 A/m against 10.7
  jp: {verdict: compliant}  # 0.31 A/m against 10.6
