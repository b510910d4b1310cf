# A push-to-talk radio for trained staff, with `exposure: occupational` and a `measuredSar`. It fails in
# Japan, whose rules here have one class of exposure. Canada is left out, because its SAR limit for controlled
# use is not encoded.

product: Walkie-talkie for workers
markets: [fcc, eu, au, jp]
distance: 25 mm
exposure: occupational

transmitters:
  - id: uhf
    frequency: 450-470 MHz
    power: 4 W
    gain: 0 dBi
    dutyCycle: 50%
    measuredSar: 3.4 W/kg

expect:
  fcc: {verdict: compliant}  # 3.4 W/kg against 8
  eu: {verdict: compliant}  # 3.4 W/kg against 10
  au: {verdict: compliant}  # 3.4 W/kg against 10
  jp: {verdict: not-compliant}  # 3.4 W/kg against 2
