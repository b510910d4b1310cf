# A 2.4 GHz mouse, held in the hand. Its report gives an `eirp`, and the `gain` beside it yields the conducted
# power that the exemptions ask for.

product: Wireless mouse
markets: [fcc, ised, eu, au, jp]
distance: 5 mm
bodyPart: extremity

transmitters:
  - id: link
    frequency: 2402-2480 MHz
    eirp: 2 dBm
    gain: -1 dBi

expect:
  fcc: {verdict: exempt}  # 2 mW against 6.79 mW
  ised: {verdict: exempt}  # 2 mW against 7.43 mW
  eu: {verdict: exempt}  # 2 mW against 40 mW
  au: {verdict: exempt}  # 2 mW against 20 mW
  jp: {verdict: exempt}  # 2 mW against 20 mW
