# A 125 kHz badge reader with Bluetooth LE for phones. The coil has `measuredE` and `measuredH`, the Bluetooth
# radio is predicted, and the two add up.

product: Door reader
markets: [fcc, ised, eu, au, jp]
distance: 20 cm

transmitters:
  - id: coil
    frequency: 125 kHz
    measuredE: 3.2 V/m
    measuredH: 0.42 A/m

  - id: ble
    frequency: 2402-2480 MHz
    power: 4 dBm
    gain: 1 dBi

expect:
  fcc: {verdict: compliant}  # the ratios add up to 0.067
  ised: {verdict: compliant}  # 3.2 V/m against 83, for nerve stimulation
  eu: {verdict: compliant}  # the ratios add up to 0.085
  au: {verdict: compliant}  # a peak of 3.2 V/m against 83
  jp: {verdict: compliant}  # a peak of 3.2 V/m against 83
