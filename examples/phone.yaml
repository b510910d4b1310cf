# A phone with a `measuredSar` for each band. Of the cellular modes the worst counts, and Wi-Fi adds to it.

product: Phone
markets: [fcc, ised, eu, au, jp]
distance: 5 mm

transmitters:
  - id: lte-low
    radio: cellular
    mode: band 5
    frequency: 824-849 MHz
    power: 23 dBm
    gain: -3 dBi
    measuredSar: 0.61 W/kg

  - id: lte-high
    radio: cellular
    mode: band 41
    frequency: 2496-2690 MHz
    power: 23 dBm
    gain: -1 dBi
    measuredSar: 0.94 W/kg

  - id: wifi
    frequency: 2412-2462 MHz
    power: 17 dBm
    gain: -2 dBi
    measuredSar: 0.38 W/kg

expect:
  fcc: {verdict: compliant}  # 0.94 + 0.38 W/kg against 1.6
  ised: {verdict: compliant}  # 0.94 + 0.38 W/kg against 1.6
  eu: {verdict: compliant}  # 0.94 + 0.38 W/kg against 2
  au: {verdict: compliant}  # 0.94 + 0.38 W/kg against 2
  jp: {verdict: compliant}  # 0.94 + 0.38 W/kg against 2
