# A 50 W amateur station whose antenna stands on a balcony, 2 m from the next one. At that `distance` it fails
# everywhere, and the result names the distance that would pass.

product: Amateur VHF station
markets: [fcc, ised, eu, au, jp]
distance: 2 m

transmitters:
  - id: vhf
    frequency: 144-146 MHz
    power: 50 W
    cableLoss: 1 dB
    gain: 6 dBi
    dutyCycle: 50%
    groundReflection: 2.56

expect:
  fcc: {verdict: not-compliant}  # 0.403 mW/cm² against 0.2
  ised: {verdict: not-compliant}  # 4.03 W/m² against 1.29
  eu: {verdict: not-compliant}  # 4.03 W/m² against 2
  au: {verdict: not-compliant}  # 4.03 W/m² against 2
  jp: {verdict: not-compliant}  # 0.403 mW/cm² against 0.2
