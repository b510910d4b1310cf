# A Bluetooth headset whose report names no antenna gain, so it says `gain: unknown`. Canada is left out,
# because its threshold needs the EIRP.

product: Headset
markets: [fcc, eu, au, jp]
distance: 5 mm

transmitters:
  - id: bluetooth
    frequency: 2402-2480 MHz
    power: -1 dBm
    gain: unknown

expect:
  fcc: {verdict: exempt}  # 0.794 mW against 1 mW
  eu: {verdict: exempt}  # 0.794 mW against 20 mW
  au: {verdict: exempt}  # 0.794 mW against 20 mW
  jp: {verdict: exempt}  # 0.794 mW against 20 mW
