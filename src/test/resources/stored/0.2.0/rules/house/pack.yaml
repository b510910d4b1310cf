id: house
title: FCC with our own checks
edition: Design policy, revision 1
includes: [fcc]
without: ["General population, row 4"]
citedAs: ["Design policy"]
properties:
  indoorOnly: {meaning: Used only indoors, choices: [yes, no]}
