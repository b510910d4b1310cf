# A charging pad with only its `power`, and no `measurements` yet. The field near a coil cannot be predicted,
# so every market leaves it undetermined and asks for E and H.

product: Charger before testing
markets: [fcc, ised, eu, au, jp]
distance: 20 cm

transmitters:
  - id: coil
    frequency: 110-205 kHz
    power: 10 W
    gain: unknown

expect:
  fcc: {verdict: undetermined, findings: [{check: decision, subject: coil, message: "measured E and H"}]}  # 10 W against 1 mW
  ised: {verdict: undetermined, findings: [{check: decision, subject: coil, message: "measured E and H"}]}  # no exemption here
  eu: {verdict: undetermined, findings: [{check: decision, subject: coil, message: "measured E and H"}]}  # no exemption here
  au: {verdict: undetermined, findings: [{check: decision, subject: coil, message: "measured E and H"}]}  # 10 W against 20 mW
  jp: {verdict: undetermined, findings: [{check: decision, subject: coil, message: "measured E and H"}]}  # 10 W against 20 mW
