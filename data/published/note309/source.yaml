format_version: 1
citation: Technical Note of NILIM 309
transcription: Model-transcribed, and not yet compared with the printed pages. Bulk carriers take the
  cargo ship's value. Ferries have none.
terms_of_use: Not known. The values are facts published by the authors; this project claims no
  rights in them.
tables:
  block_coefficients:
    printed_in: Table 5-3
    rows: 9
    sha256: b13b10e41da073a6e7974c14915f713ddf88a06e2486b2df0e6bbcf5078b1531
    key: [ship_type]
    text: [ship_type]
