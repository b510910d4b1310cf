# An asset tracker on a trailer, with LTE-M and Bluetooth LE. Each LTE band is a `mode` of one `radio`, and
# `tuneUp` adds the tolerance of its power.

product: LTE tracker
markets: [fcc, ised, eu, au, jp]
distance: 20 cm

transmitters:
  - id: lte-low
    radio: lte
    mode: band 28
    frequency: 703-748 MHz
    power: 23 dBm
    tuneUp: 1 dB
    gain: 1 dBi

  - id: lte-mid
    radio: lte
    mode: band 3
    frequency: 1710-1785 MHz
    power: 23 dBm
    tuneUp: 1 dB
    gain: 3 dBi

  - id: ble
    frequency: 2402-2480 MHz
    power: 4 dBm
    gain: 1 dBi

expect:
  fcc: {verdict: compliant}  # the ratios add up to 0.13
  ised: {verdict: compliant}  # the ratios add up to 0.27
  eu: {verdict: compliant}  # the ratios add up to 0.18
  au: {verdict: compliant}  # the ratios add up to 0.18
  jp: {verdict: compliant}  # the ratios add up to 0.13
