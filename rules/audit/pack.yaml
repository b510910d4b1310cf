id: audit
title: Slips that explain a wrong figure in a filed exhibit
edition: rfcheck audit 1
jurisdiction: false
