# A phone that has no `measuredSar` yet. It is far too strong for any exemption, so every market leaves it
# undetermined and asks for that measurement.

product: Phone before SAR testing
markets: [fcc, ised, eu, au, jp]
distance: 5 mm

transmitters:
  - id: lte
    frequency: 2496-2690 MHz
    power: 23 dBm
    gain: -1 dBi

expect:
  fcc: {verdict: undetermined, findings: [{check: decision, subject: lte, message: "SAR measurement"}]}  # 200 mW against 2.55 mW
  ised: {verdict: undetermined, findings: [{check: decision, subject: lte, message: "SAR measurement"}]}  # 200 mW against 2.77 mW
  eu: {verdict: undetermined, findings: [{check: decision, subject: lte, message: "SAR measurement"}]}  # 200 mW against 20 mW
  au: {verdict: undetermined, findings: [{check: decision, subject: lte, message: "SAR measurement"}]}  # 200 mW against 20 mW
  jp: {verdict: undetermined, findings: [{check: decision, subject: lte, message: "SAR measurement"}]}  # 200 mW against 20 mW
