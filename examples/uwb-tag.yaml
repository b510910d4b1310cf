# An ultra-wideband tag that is worn as a badge. Its `frequency` lies wholly above 6 GHz, where the FCC
# accepts a predicted density even at a `distance` of 5 mm.

product: UWB tag
markets: [fcc, ised, eu, au, jp]
distance: 5 mm

transmitters:
  - id: uwb
    frequency: 7737-8237 MHz
    power: -16 dBm
    gain: 1.5 dBi

expect:
  fcc: {verdict: compliant}  # 0.0113 mW/cm² against 1
  ised: {verdict: exempt}  # 0.0355 mW against 1 mW
  eu: {verdict: exempt}  # 0.0355 mW against 20 mW
  au: {verdict: exempt}  # 0.0251 mW against 8 mW
  jp: {verdict: exempt}  # 0.0251 mW against 8 mW
