id: icnirp-2020
title: ICNIRP guidelines of 2020
edition: ICNIRP 2020, 100 kHz to 300 GHz
citedAs: ["ICNIRP 2020", "ICNIRP (2020)"]
includes: [common]
notEncoded:
  - Sources above 6 GHz that are closer than 20 cm
  - Whole-body SAR, brief exposures and limb currents
  - Implants
