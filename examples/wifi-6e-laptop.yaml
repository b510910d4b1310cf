# A laptop whose Wi-Fi works in one band at a time, each a `mode` of one `radio`. The band across 6 GHz has
# both a `measuredSar` and a `measuredDensity`. Canada and Australia are left out, because their limits above
# 6 GHz close to the body are not encoded.

product: Wi-Fi 6E laptop
markets: [fcc, eu, jp]
distance: 5 mm

transmitters:
  - id: wifi24
    radio: wifi
    mode: 2.4 GHz
    frequency: 2412-2462 MHz
    power: 17 dBm
    gain: 2 dBi
    measuredSar: 0.58 W/kg

  - id: wifi5
    radio: wifi
    mode: 5 GHz
    frequency: 5180-5825 MHz
    power: 15 dBm
    gain: 3 dBi
    measuredSar: 0.84 W/kg

  - id: wifi6
    radio: wifi
    mode: 6 GHz
    frequency: 5925-7125 MHz
    power: 13 dBm
    gain: 3 dBi
    measuredSar: 0.48 W/kg
    measuredDensity: 0.42 mW/cm2

expect:
  fcc: {verdict: compliant}  # the 6 GHz band: 0.48/1.6 + 0.42/1 = 0.72
  eu: {verdict: compliant}  # 0.84 W/kg against 2
  jp: {verdict: compliant}  # the 6 GHz band: 0.48/2 + 0.42/2 = 0.45
