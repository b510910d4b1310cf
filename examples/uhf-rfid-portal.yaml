# A dock-door RFID reader for North America that switches between two antennas. Each is a `mode` of one
# `radio`, so only the worse counts, and one has a `distance` of its own.

product: UHF RFID portal
markets: [fcc, ised]
distance: 50 cm

transmitters:
  - id: side
    radio: reader
    mode: side antenna
    frequency: 902-928 MHz
    power: 30 dBm
    cableLoss: 1 dB
    gain: 6 dBi

  - id: overhead
    radio: reader
    mode: overhead antenna
    frequency: 902-928 MHz
    power: 30 dBm
    cableLoss: 2.5 dB
    gain: 8.5 dBi
    distance: 1 m

expect:
  fcc: {verdict: compliant}  # 0.101 mW/cm² against 0.601
  ised: {verdict: compliant}  # 1.01 W/m² against 2.74
