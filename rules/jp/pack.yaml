id: jp
title: Japan
edition: Radio Act Enforcement Regulations, Art. 21-4, as revised on 2025-05-20; Radio Equipment Regulations, Art. 14-2
citedAs: ["Radio Act Enforcement Regulations", "電波法施行規則", "無線設備規則"]
includes: [common]
notEncoded:
  - Which kinds of station each article binds; both are applied to every device
  - Whole-body SAR
  - Implants
