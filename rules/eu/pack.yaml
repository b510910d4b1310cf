id: eu
title: European Union
edition: Council Recommendation 1999/519/EC and EN 62479
jurisdiction: true
citedAs: ["1999/519/EC", "EN 62311", "IEC 62311", "EN 62479", "IEC 62479", "EN 50663", "EN 50665", "EN 50385"]
includes:
  - common
notEncoded:
  - Workers (Directive 2013/35/EU) and implants
  - The basic restrictions, other than local SAR
  - The separate sum for electrical stimulation up to 10 MHz
  - Contact and limb currents
