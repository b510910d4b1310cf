id: au
title: Australia, ARPANSA
edition: ARPANSA RPS S-1, which has the levels of ICNIRP 2020
citedAs: ["RPS S-1", "ARPANSA"]
includes: [icnirp-2020]
