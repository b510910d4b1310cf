# An outdoor LoRa gateway with its antenna on a mast. `cableLoss` lowers what the antenna radiates. The EU
# uses another band, and is left out.

product: LoRa gateway
markets: [fcc, ised, au, jp]
distance: 50 cm

transmitters:
  - id: lora
    frequency: 920-928 MHz
    power: 27 dBm
    cableLoss: 1.5 dB
    gain: 6 dBi

expect:
  fcc: {verdict: compliant}  # 0.045 mW/cm² against 0.613
  ised: {verdict: compliant}  # 0.45 W/m² against 2.78
  au: {verdict: compliant}  # 0.45 W/m² against 4.6
  jp: {verdict: compliant}  # 0.045 mW/cm² against 0.613
