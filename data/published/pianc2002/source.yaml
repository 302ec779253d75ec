format_version: 1
citation: 'Brolsma''s curves for berthing with tugs, at second hand: as fender makers tabulate them
  from PIANC''s guidelines of 2002'
transcription: Second hand, and for comparison only. Model-transcribed from three public
  transcriptions, which agree where they overlap; the guidelines themselves were not seen. PIANC
  keys the curves by DWT, and BS 6349-4 by displacement.
terms_of_use: Not known. The values are facts published by the authors; this project claims no
  rights in them.
tables:
  brolsma:
    printed_in: A figure, which fender makers tabulate
    rows: 19
    sha256: eb5fa49ce7df6a146ae7d4eac640d75bdbfacfadb451d8aee885f9befdca3947
    key: [tonnage_t]
    optional: [easy_sheltered_m_s, difficult_sheltered_m_s]
