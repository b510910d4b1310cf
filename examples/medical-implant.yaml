# An implanted heart monitor with a 400 MHz link. With `bodyPart: implant` only a conducted `power` of at most
# 1 mW is exempt. The EU, Australia and Japan are left out, because their rules for implants are not encoded.

product: Medical implant
markets: [fcc, ised]
distance: 0 mm
bodyPart: implant

transmitters:
  - id: telemetry
    frequency: 402-405 MHz
    power: 0.5 mW
    gain: -28 dBi

expect:
  fcc: {verdict: exempt}  # 0.5 mW against 1 mW
  ised: {verdict: exempt}  # 0.5 mW against 1 mW
