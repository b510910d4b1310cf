id: ised-5
title: Canada, ISED, with the SAR exemption of RSS-102 Issue 5
edition: RSS-102 Issue 5, Table 1; otherwise the rules of the pack ised
citedAs: ["RSS-102 Issue 5"]
includes: [ised]
without: ["Table 11"]
