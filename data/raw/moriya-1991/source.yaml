format_version: 3
citation: '守屋義一, 吉田行秀, 伊勢博, 宮崎和行, 杉浦淳: 船舶の接岸速度に関する現地調査, 海岸工学論文集 38, 751-755, 1991'
place: Yokohama (46 berths)
period: late December to late March; year not given
instrument: displacement gauge on the quay
values_from: graph
direction: normal
terms_of_use: Not known. The values are facts published by the authors; this project claims no
  rights in them.
note: Rows as printed in Appendix A of NILIM Technical Note 864, with sizes already converted to
  each type's index. Model-transcribed from a machine-read text, and not yet compared with the
  printed pages.
file: berthings.csv
sha256: 6e112d3ba49e59d785e60a776ac8e8c6754940e5036e147765c0fb3579fa2b9d
expected_rows: 198
id_from: ship_type_and_record_no
note864_summary: [container]
conditions:
- ship_type: container
  note: Read from a graph in Ueda et al. 2000. 88 velocities are not in the available text.
- ship_type: car_carrier
  note: Recorded as DWT, and converted by Note 864 to Japanese domestic GT.
- resolution_m_s: 0.001
reading: {gt_kind: domestic}
recipe:
  encoding: utf-8
  delimiter: ','
  defaults: {gt_kind: domestic}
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
      tonnage: {DWT: dwt, GT: gt}
    years:
      "守屋義一, 吉田行秀, 伊勢博, 宮崎和行, 杉浦淳: 船舶の接岸速度に関する現地調査, 海岸工学論文集 38, 751-755, 1991": 1991
  digest: {options: 835c8fd2, rows: 51f7bc9924d74840, runs: 548d 366e 3cbf a1b2 b299 4f90 c3cb 2011 6c74 eb6f f3c2 6196 2d7c f578 2166 b79b b0a3 b9b6 652e 8943 2319 f675 612d 4e1c 5889 c8b4 7c5e b267 050d 8bde a962 1c25 0f3d b993 2014 f765 9ead 7ffd c07e cb4a 528f 7e69 05d6 1419 137c 5fb9 cb7f 7a25 8ba2 57bc 0035 1800 da96 62c4 2257 70a6 b8b6 e670 bf7b 2933 b249 7cf0 0299 1a43 a2fd da96 b75f 596e d8b1 08b7 ba1e a640 0275 d679 a468 7692 2d34 5f7e fb24 8cdf 8005 b5f9 b9ab a54c a74a 2b0e 6ab3 b1ac 7276 4281 6de0 9203 55a0 292a fa2f 29e2 cbd7 1d0b 0990 eb14 f8fb 934e 8e9a 676a 7920 2761 d18e 67b4 6cf1 f2a7 9f65 ecab 4d39 3bea 874b 85ac 37a1 a816 b33d 0042 fcd0 0479 0180 00e8 cef2 cab6 e41a 6a5a 0e5d 9735 564c adb3 6ebf e9ef d6d7 98bd 42f3 6d2e a3e0 3100 48fe 5d2f 6189 c78f 4948 176c b7aa 521d ce2a d546 7540 d2c2 c763 c6a3 1df8 8dae f2dc f656 c12e e5ae 26d8 42b0 0dca 03d6 6dd0 734c fcc4 7e7c 8775 9f6a 6e78 1780 5c7d 15f3 ff5f 7f07 d617 d965 0a58 bb15 f3b0 f1bb a2ca 2e9a 305c 5c8c e780 43cd b6c0 d560 49f6 eb37 ca9e 0535 ff86 20b7 d69b ab26}
