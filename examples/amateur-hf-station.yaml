# A 100 W amateur station with a dipole for the 20 m band, 10 m from the nearest neighbour. The `gain` is in
# dBd, and `groundReflection` allows for the wave that the ground adds.

product: Amateur HF station
markets: [fcc, ised, eu, au, jp]
distance: 10 m

transmitters:
  - id: hf
    frequency: 14-14.35 MHz
    power: 100 W
    cableLoss: 0.5 dB
    gain: 0 dBd
    dutyCycle: 50%
    groundReflection: 2.56

expect:
  fcc: {verdict: compliant}  # 0.0149 mW/cm² against 0.874
  ised: {verdict: compliant}  # 0.149 W/m² against 2
  eu: {verdict: compliant}  # 0.149 W/m² against 2
  au: {verdict: compliant}  # 7.49 V/m against 46.5
  jp: {verdict: compliant}  # 7.49 V/m against 57.4
