# A mains plug with one Wi-Fi radio, used 20 cm or more from people. It shows the least that a file needs: a
# `distance`, and a transmitter with `id`, `frequency`, `power` and `gain`.

product: Smart plug
markets: [fcc, ised, eu, au, jp]
distance: 20 cm

transmitters:
  - id: wifi
    frequency: 2412-2462 MHz
    power: 17 dBm
    gain: 2 dBi

expect:
  fcc: {verdict: compliant}  # 0.0158 mW/cm² against 1
  ised: {verdict: compliant}  # 0.158 W/m² against 5.37
  eu: {verdict: compliant}  # 0.158 W/m² against 10
  au: {verdict: compliant}  # 0.158 W/m² against 10
  jp: {verdict: compliant}  # 0.0158 mW/cm² against 1
