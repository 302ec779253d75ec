format_version: 1
corrections:
  - row: 46 # bulk 33
    column: tonnage
    old: 178978
    action: flag
    evidence: &eight_for_six >-
      The bulk sizes sum to about 2,000 DWT more than Appendix B of Note 864 implies, so bulk row
      33, 64 or 115 may have an 8 for a 6. Only row 115 also brings the bulk regression to the
      printed digits. The values stand until the printed page is checked.
  - row: 77 # bulk 64
    column: tonnage
    old: 178623
    action: flag
    evidence: *eight_for_six
  - row: 128 # bulk 115
    column: tonnage
    old: 178347
    action: flag
    evidence: *eight_for_six
