id: fcc
title: United States, FCC
edition: 47 CFR 1.1307, 1.1310, 2.1091 and 2.1093, as in the eCFR of 2026-09-23
jurisdiction: true
citedAs: ["1.1307(b)(3)", "447498 D04", "Interim General RF Exposure Guidance", "1.1307", "1.1310", "2.1091", "2.1093", "OET 65", "Bulletin 65"]
includes:
  - common
notEncoded:
  - Whole-body SAR (47 CFR 1.1310(b) and (c))
  - The peak-location ratio (SPLSR) for sums of SAR
  - Portable wireless chargers (KDB 680106)
  - Exposure off the axis of a dish (OET Bulletin 65)
  - Multi-user sites and mitigation (47 CFR 1.1307(b)(4) and (5))
