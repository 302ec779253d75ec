format_version: 3
citation: '大谷博包, 上田茂, 市川建, 杉原賢正: 大型タンカーの接岸力調査, 港湾技術研究所資料 176, 1974'
place: Keiyo and Kashima sea berths
period: 1972-09 to 1973-03
instrument: ultrasonic range finder
values_from: graph
direction: normal
terms_of_use: Not known. The values are facts published by the authors; this project claims no
  rights in them.
note: Rows as printed in Appendix A of NILIM Technical Note 864, with sizes already converted to
  each type's index. Model-transcribed from a machine-read text, and not yet compared with the
  printed pages.
file: berthings.csv
sha256: 4186a0b57967a058697b5d0574eac89aeb4986caa513cdf5170467871f0c04c1
expected_rows: 36
id_from: ship_type_and_record_no
note864_summary: [tanker]
conditions:
- resolution_m_s: 0.001
  note: Velocity 1 m off the dolphin. Recorded as displacement. No velocity is in the available
    text.
recipe:
  encoding: utf-8
  delimiter: ','
  keep_unmeasured: true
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
      tonnage: {DWT: dwt}
    years: {1972-09 to 1973-03: 1973}
  digest: {options: 44136fa3, rows: b6bde151303d5f38, runs: 8866 c73b 52ae fd3a 36cf f3d1 8eb3 437f 44a7 8c1a 6ff5 c048 bbae cf94 20f3 de8e 292b 6d6f 69ac d647 ae57 12fb 6aac c43a c25e 9be0 8bec ccc0 2a08 2ce6 61e3 21fe 078a e2c0 4367 e73b}
