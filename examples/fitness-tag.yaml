# A Bluetooth LE sensor that is clipped to clothing. Its protocol lets it send for at most a tenth of the
# time, which `dutyCycle` takes into account.

product: Fitness tag
markets: [fcc, ised, eu, au, jp]
distance: 5 mm

transmitters:
  - id: ble
    frequency: 2402-2480 MHz
    power: 8 dBm
    gain: -1 dBi
    dutyCycle: 10%

expect:
  fcc: {verdict: exempt}  # 0.631 mW against 2.72 mW
  ised: {verdict: exempt}  # 0.631 mW against 2.97 mW
  eu: {verdict: exempt}  # 0.631 mW against 20 mW
  au: {verdict: exempt}  # 0.631 mW against 20 mW
  jp: {verdict: exempt}  # 0.631 mW against 20 mW
