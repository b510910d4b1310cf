# An electricity meter for North America, with a 900 MHz mesh radio and a 2.4 GHz radio for the home. With no
# `simultaneous` key both send together, the mesh radio at its `dutyCycle`.

product: Smart meter
markets: [fcc, ised]
distance: 20 cm

transmitters:
  - id: mesh
    frequency: 902-928 MHz
    power: 1 W
    gain: 2 dBi
    dutyCycle: 15%

  - id: home
    frequency: 2405-2480 MHz
    power: 100 mW
    gain: 1 dBi

expect:
  fcc: {verdict: compliant}  # the ratios add up to 0.1
  ised: {verdict: compliant}  # the ratios add up to 0.22
