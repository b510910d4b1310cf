# A dual-band router with two antennas in each band. Transmitters that share a `radio` are its chains and add
# up, in phase if they are `correlated`, as in beamforming.

product: Wi-Fi router
markets: [fcc, ised, eu, au, jp]
distance: 20 cm

transmitters:
  - id: wifi24-ant1
    radio: wifi24
    frequency: 2412-2462 MHz
    power: 17 dBm
    gain: 3 dBi

  - id: wifi24-ant2
    radio: wifi24
    frequency: 2412-2462 MHz
    power: 17 dBm
    gain: 3 dBi

  - id: wifi5-ant1
    radio: wifi5
    frequency: 5180-5825 MHz
    power: 19 dBm
    gain: 4 dBi
    correlated: true

  - id: wifi5-ant2
    radio: wifi5
    frequency: 5180-5825 MHz
    power: 19 dBm
    gain: 4 dBi
    correlated: true

expect:
  fcc: {verdict: compliant}  # the ratios add up to 0.2
  ised: {verdict: compliant}  # the ratios add up to 0.25
  eu: {verdict: compliant}  # the ratios add up to 0.2
  au: {verdict: compliant}  # the ratios add up to 0.2
  jp: {verdict: compliant}  # the ratios add up to 0.2
