id: ised
title: Canada, ISED
edition: RSS-102 Issue 6, Safety Code 6 and notice 2021-DRS0005
jurisdiction: true
citedAs: ["RSS-102", "Safety Code 6"]
includes:
  - common
notEncoded:
  - The exemption for coils (6.2)
  - Localised limits above 6 GHz
  - Reference levels for E and H from 10 MHz up; a measured field counts by its plane-wave density
  - SAR limits for controlled use, and whole-body SAR
