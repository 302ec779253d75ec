format_version: 1
citation: '溝口正仁, 中山種清 (Mizoguchi and Nakayama): 船舶接岸力調査 (Survey of ship berthing forces), Technical Note
  of the Port and Harbour Research Institute 170, 1973'
transcription: Model-transcribed from a machine-read text, and not yet compared with the printed
  pages.
terms_of_use: Not known. The values are facts published by the authors; this project claims no
  rights in them.
tables:
  cargo:
    printed_in: Table 4-1
    rows: 68
    sha256: 4be90bd68ca9b97e7d06a88ea04f663992579311ed392ff9f686498d088b8cb3
    key: [record_id]
    text: [record_id]
  energy:
    printed_in: Table 4-2
    rows: 32
    sha256: 768b88288cbdeeddd5f5a3c9c1cb8c8405fe066f4a90a892067b8b08dea2b57c
    key: [record_id]
    text: [record_id]
  large_ships:
    printed_in: Table 4-3
    rows: 8
    sha256: de2eb979a79741261e14002f663cf23a806adeead6d0137e9746c9bf995b28ce
    key: [record_id]
    text: [record_id]
  fast_berthings:
    printed_in: Table 4-4
    rows: 9
    sha256: fd00806d3374faacf33fa104ba678883397080939845c7e01fecc480026d9e13
    key: [record_id]
    text: [record_id]
  ferry:
    printed_in: Table 4-5
    rows: 71
    sha256: a942626fbd196a395be43a2389103dbf37c7ab55ecaecdd778684d979c5fade1
    key: [record_id]
    text: [record_id]
  hakata:
    printed_in: Table 2-2
    rows: 23
    sha256: 127b9fc1322297e4c480688b1919e989f93c7d170419a7d7c24931693bbd6eab
    key: [test_no]
    text: [berth_type]
    optional: [gauge_energy_tf_m]
  fujino:
    printed_in: Tables 2-3 and 2-4
    rows: 36
    sha256: a181244938f5b30e46ec0be16acd22c5e3b917a4e04d634ccef58a50b254a29b
    key: [hull_form, ship_speed_kn, depth_draft_ratio]
    text: [source_table, hull_form]
    optional: [added_mass_ratio]
  added_mass_ranges:
    printed_in: Section 2.4
    rows: 4
    sha256: f36ebf68040393a60a8e3cee8bf5e1da107ef04ef3d50fd2a9c1608098b9b6b0
    key: [study]
    text: [study]
  discrepancies:
    printed_in: not printed; a model-made list of suspect cells
    is_printed: false
    rows: 27
    sha256: c3a2649c36a401cada44a027a2c85a9162c0cf8e05b1933bfd801c0e223ff444
    key: [file, record, column]
    text: [file, record, column, confidence, evidence]
    optional: [suggested_value]
