# A payment terminal on a counter, with a 13.56 MHz reader. A prediction proves nothing this close to a coil,
# so it gives `measuredE` and `measuredH`, and needs no power.

product: NFC terminal
markets: [fcc, ised, eu, au, jp]
distance: 20 cm

transmitters:
  - id: nfc
    frequency: 13.56 MHz
    measuredE: 4.1 V/m
    measuredH: 0.031 A/m

expect:
  fcc: {verdict: compliant}  # 0.031 A/m against 0.162
  ised: {verdict: compliant}  # 0.362 W/m² as a plane wave, against 2
  eu: {verdict: compliant}  # 0.031 A/m against 0.073
  au: {verdict: compliant}  # 0.031 A/m against 0.162
  jp: {verdict: compliant}  # 0.031 A/m against 0.161
