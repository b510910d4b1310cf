id: ised
title: Canada, ISED
edition: RSS-102 Issue 6, Safety Code 6 and notice 2021-DRS0005
jurisdiction: true
citedAs: ["RSS-102", "Safety Code 6"]
includes:
  - common
notEncoded:
  - Sources below 10 MHz (nerve stimulation)
  - Localised limits above 6 GHz
  - Reference levels for E and H; a measured field counts by its plane-wave density
  - SAR limits for controlled use, and whole-body SAR
