# A watch whose Bluetooth is exempt and whose Wi-Fi has a `measuredSar`. `bodyPart: extremity` selects the
# limits for a wrist, and `simultaneous` says that the two radios never send together.

product: Smart watch
markets: [fcc, ised, eu, au, jp]
distance: 5 mm
bodyPart: extremity

transmitters:
  - id: bluetooth
    frequency: 2402-2480 MHz
    power: 6 dBm
    gain: -4 dBi

  - id: wifi
    frequency: 2412-2462 MHz
    power: 16 dBm
    gain: -4 dBi
    measuredSar: 0.62 W/kg

simultaneous:
  - [bluetooth]
  - [wifi]

expect:
  fcc: {verdict: exempt}  # Bluetooth 3.98 mW against 6.79 mW; Wi-Fi 0.62 W/kg against 4
  ised: {verdict: exempt}  # Bluetooth 3.98 mW against 7.43 mW; Wi-Fi 0.62 W/kg against 4
  eu: {verdict: exempt}  # Bluetooth 3.98 mW against 40 mW; Wi-Fi 0.62 W/kg against 4
  au: {verdict: exempt}  # Bluetooth 3.98 mW against 20 mW; Wi-Fi 0.62 W/kg against 4
  jp: {verdict: exempt}  # Bluetooth 3.98 mW against 20 mW; Wi-Fi 0.62 W/kg against 4
