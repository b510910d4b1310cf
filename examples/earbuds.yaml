# One Bluetooth earbud, worn in the ear. The `power` is conducted and carries its tune-up tolerance after the
# ±.

product: Earbuds
markets: [fcc, ised, eu, au, jp]
distance: 5 mm

transmitters:
  - id: bluetooth
    frequency: 2402-2480 MHz
    power: 3±1 dBm
    gain: -2 dBi

expect:
  fcc: {verdict: exempt}  # 2.51 mW against 2.72 mW
  ised: {verdict: exempt}  # 2.51 mW against 2.97 mW
  eu: {verdict: exempt}  # 2.51 mW against 20 mW
  au: {verdict: exempt}  # 2.51 mW against 20 mW
  jp: {verdict: exempt}  # 2.51 mW against 20 mW
