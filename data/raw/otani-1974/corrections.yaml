format_version: 1
corrections:
  - row: 9 # tanker 28
    column: tonnage
    old: 163824
    new: 183824
    evidence: >-
      With 183,824 the tankers' mean (172,084) and standard deviation (63,008) match Appendix B of
      Note 864 exactly. As printed they are 171,727 and 62,998.
