# A car key that sends at 433.92 MHz. Its test report gives only a field strength, so it uses `fieldStrength`
# and `measuredAt` in place of a power and a gain.

product: Key fob
markets: [fcc, ised, eu, au]
distance: 5 mm

transmitters:
  - id: remote
    frequency: 433.92 MHz
    fieldStrength: 80 dBuV/m
    measuredAt: 3 m

expect:
  fcc: {verdict: exempt}  # 0.03 mW against 23.2 mW
  ised: {verdict: exempt}  # 0.03 mW against 33.4 mW
  eu: {verdict: exempt}  # 0.03 mW against 20 mW
  au: {verdict: exempt}  # 0.03 mW against 20 mW
