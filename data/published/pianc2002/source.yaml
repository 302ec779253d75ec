format_version: 1
citation: 'PIANC''s guidelines of 2002, at second hand: Brolsma''s curves for berthing with tugs, as
  fender makers tabulate them, and the abnormal-berthing factors'
transcription: Second hand; the guidelines themselves were not seen. Model-transcribed. The curves
  are for comparison only, and are from three public transcriptions that agree where they overlap.
  PIANC keys them by DWT, and BS 6349-4 by displacement.
terms_of_use: Not known. The values are facts published by the authors; this project claims no
  rights in them.
tables:
  brolsma:
    printed_in: A figure, which fender makers tabulate
    rows: 19
    sha256: eb5fa49ce7df6a146ae7d4eac640d75bdbfacfadb451d8aee885f9befdca3947
    key: [tonnage_t]
    optional: [easy_sheltered_m_s, difficult_sheltered_m_s]
  abnormal_factors:
    printed_in: Table 4.2.5
    rows: 6
    sha256: e8a092143168eb3549dc2f4af6d11c7caa434fee05dc8581b71167d4840bf314
    key: [ship_type]
    text: [ship_type]
