id: eu
title: European Union
edition: Council Recommendation 1999/519/EC, Directive 2013/35/EU and EN 62479
jurisdiction: true
citedAs: ["1999/519/EC", "2013/35/EU", "EN 62311", "IEC 62311", "EN 62479", "IEC 62479", "EN 50663", "EN 50665", "EN 50385"]
includes:
  - common
notEncoded:
  - Implants, and workers below 100 kHz
  - The basic restrictions, other than local SAR
  - The separate sum for electrical stimulation up to 10 MHz
  - Contact and limb currents
