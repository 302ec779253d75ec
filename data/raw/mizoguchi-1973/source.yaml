format_version: 3
citation: '溝口正仁, 中山種清: 船舶接岸力調査, 港湾技術研究所資料 170, 1973'
place: Yokohama, Kobe, Kitakyushu
period: 1972-08 to 1972-11
instrument: push-rod velocity meter (cargo); motor-drive camera (ferries)
values_from: table
direction: normal
terms_of_use: Not known. The values are facts published by the authors; this project claims no
  rights in them.
note: Rows as printed in Appendix A of NILIM Technical Note 864, with sizes already converted to
  each type's index. Model-transcribed from a machine-read text, and not yet compared with the
  printed pages.
file: berthings.csv
sha256: be372ca82cfcf3e2d2c6a30bbf4e0d4d7fc41368f799a1df25e9eab98291a811
expected_rows: 141
id_from: ship_type_and_record_no
conditions:
- rows: [70, 71]
  values_from: graph
  note: Cargo rows 69 and 70 are not in Table 4-1 of Note 170.
- rows: [84, 104, 136, 138, 140]
  values_from: graph
  note: These ferry rows differ from Table 4-5 of Note 170. Note 864 says that it adjusted some to a
    graph, without naming them.
- ship_type: cargo
  resolution_m_s: 0.001
  instrument: push-rod velocity meter
  note: Includes some container ships. Recorded as displacement on arrival.
- ship_type: ferry
  direction: longitudinal
  resolution_m_s: 0.01
  instrument: motor-drive camera
  note: Note 170 tabulates the velocity along the ship's axis. Recorded as displacement on arrival.
recipe:
  encoding: utf-8
  delimiter: ','
  tables:
  - header_rows: [1]
    columns:
      A: {header: ship_type, field: ship_type}
      B: {header: no, field: record_no}
      C: {header: berth, field: berth}
      D: {header: date, field: date}
      E: {header: tonnage, field: tonnage}
      F: {header: tonnage_unit, field: tonnage_unit}
      G: {header: first_contact_cm_s, field: first_contact, unit: cm/s}
      H: {header: first_contact_point}
      I: {header: final_contact_cm_s, field: final_contact, unit: cm/s}
      J: {header: velocity_cm_s, field: velocity, unit: cm/s}
      K: {header: angle_deg, field: angle, unit: deg}
      L: {header: attitude}
  words:
    units:
      tonnage: {DWT: dwt, GT: gt}
    years: {1972-08 to 1972-11: 1972}
  digest: {options: 44136fa3, rows: 94e1b621ad8b2674, runs: 1ce4 fdb1 b81f ccb7 2b7a ece2 ba0a 441b 3831 493d 3805 69a6 a7df d3aa 50e6 0043 aa8d 562b 1cf4 b4a1 6cb2 1492 9803 d8cb dc9a 3976 5638 3087 fe5c 8342 f3ab 3142 76b4 4792 e726 d949 47c5 920c 377d 02a2 9813 b74e 23da 97dc 7634 ae9b dc9f c2f0 1f79 8d08 663d b2d4 803b 01a2 2eda 235d 6220 2eea e40d 32f8 d2de f512 ce1f a1e1 9703 032b 7bfb fb1c 6a88 6a48 09da 257e c621 f2e4 1165 1a0a 0a5c 26b7 af53 2e18 39ef 3ea1 3fcf a54a 2d42 2ec3 58a3 76c0 6141 4825 c5ab febe 7513 04b0 0da1 f3ed 0642 7d28 ecbb 084a 4205 9e82 6d5f 3be5 ff5f 866e 19aa e739 eddc 02b6 2a35 e685 f25f de20 4bca dd63 dc97 44d2 2d0b c0c5 73ed 2063 6856 d175 ddcd 0ba3 dbf8 a8e6 5737 89dc 1d6e 7b4d df74 46c9 fb73 ccdd 771d db65 663f 146e c47c}
