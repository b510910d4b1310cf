id: fcc-v06
title: United States, FCC, with the SAR test exclusion of KDB 447498 D01 v06
edition: KDB 447498 D01 v06, with the limits of 47 CFR 1.1310 as in the eCFR of 2026-09-23
jurisdiction: true
citedAs: ["KDB 447498 D01", "447498"]
# The limits of the pack fcc, without its exemptions: a filing uses those or this guidance, never a mix.
includes:
  - common
  - fcc/1.1310-occupational.drl
  - fcc/1.1310-sar.drl
  - fcc/1.1310-table-1.drl
  - fcc/1.1310-use-of-table-1.drl
  - fcc/680106-chargers.drl
  - fcc/statements.drl
notEncoded:
  - Whole-body SAR (47 CFR 1.1310(b) and (c))
  - The peak-location ratio (SPLSR) of 4.3.2
  - Portable wireless chargers (KDB 680106)
  - Exposure off the axis of a dish (OET Bulletin 65)
  - Multi-user sites and mitigation (47 CFR 1.1307(b)(4) and (5))
