format_version: 3
citation: 'Ports and Harbours Bureau, Ministry of Land, Infrastructure, Transport and Tourism: survey
  of fiscal 2011, as listed in Note 864'
place: ports A to J
period: 2008 to 2012
instrument: laser or ultrasonic range finder; unknown at ports B, D and H
values_from: raw
direction: normal
terms_of_use: Not known. The values are facts published by the authors; this project claims no
  rights in them.
note: Rows as printed in Appendix A of NILIM Technical Note 864, with sizes already converted to
  each type's index. Model-transcribed from a machine-read text, and not yet compared with the
  printed pages.
file: berthings.csv
sha256: 1b7c85672f4c13adc38da4618c98dc21f25de990d665efd247eb7af9f1c5c9b0
expected_rows: 200
id_from: ship_type_and_record_no
conditions:
- ship_type: bulk
  resolution_m_s: 0.01
- ship_type: tanker
  resolution_m_s: 0.01
- resolution_m_s: 0.001
berths:
  A-1:
    depth_m: 13.5
    design_ship_dwt: 68500
    design_velocity_m_s: 0.1
    instrument: laser range finder
  A-2:
    depth_m: 15.0
    design_ship_dwt: 63000
    design_velocity_m_s: 0.1
    instrument: laser range finder
  A-3:
    depth_m: 13.5
    design_ship_dwt: 68500
    design_velocity_m_s: 0.1
    instrument: laser range finder
  B-4:
    depth_m: 14.0
    design_ship_dwt: 93549
    design_velocity_m_s: 0.1
    instrument: unknown
    note: three tugs; target velocity 8 cm/s
  C-5:
    depth_m: 18.0
    design_ship_dwt: 276000
    design_velocity_m_s: 0.12
    instrument: laser range finder
  D-6:
    depth_m: 14.0
    design_ship_dwt: 140000
    design_velocity_m_s: 0.15
    instrument: unknown
    note: target velocity 5 cm/s
  E-7:
    depth_m: 17.0
    design_ship_dwt: 298000
    design_velocity_m_s: 0.12
    instrument: ultrasonic range finder
  F-8:
    depth_m: 27.0
    design_ship_dwt: 330000
    design_velocity_m_s: 0.1
    instrument: laser range finder
    note: three to five tugs
  G-9:
    depth_m: 16.0
    design_ship_dwt: 127000
    design_velocity_m_s: 0.1
    instrument: laser range finder
  H-10:
    depth_m: 26.0
    design_ship_dwt: 314250
    design_velocity_m_s: 0.15
    instrument: unknown
  I-11:
    depth_m: 14.0
    design_ship_dwt: 79900
    design_velocity_m_s: 0.15
    instrument: laser range finder
    note: depth is below the A.P. datum
  J-12:
    instrument: laser range finder
    note: inferred from the years in Table 5 and the gap in the berth numbers
  F-13:
    depth_m: 14.0
    design_ship_dwt: 121964
    design_velocity_m_s: 0.15
    instrument: laser range finder
    note: depth is below low water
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
  digest: {options: 44136fa3, rows: 05574644e2ddfacb, runs: e095 838a 722a c36c 98ff 3150 d47f 0162 97a4 f2f2 e299 d9d9 04b1 9f4f f235 2bf2 fa09 92ae f594 c855 5105 2c34 2fa4 0b3c f21e 5f85 7e6c 90f6 68a2 8bfd 3fbd 087d 0447 1304 e2fa d932 8f1a cda9 536d 3d34 1812 bfdf 42c5 baa0 f7b5 9d3e 95b3 e558 f290 fafa 8140 c953 ce0e 4118 c804 f483 4115 2d99 2b3d 91bf 0186 8122 3033 73a5 d8e5 0d37 1785 0208 55a3 449a 4979 6169 6976 0f1f 64db 4816 f424 a0c3 9bab 4003 f24b a5b1 7178 b8cb f47b 00d5 530a be55 ef5b 50a1 970e 3ef0 9ca6 228d 0d28 5c14 68ab a12d 2dd6 64a7 897b 2902 118a cc7a e561 1f7c c93e d29e e490 4583 1a61 8e1e a4c7 a1ff 84c3 8720 9a87 323c e176 6c84 199e e9f0 3cb0 82d3 644c 83f9 4c2b acf3 d0fb 1465 5de3 64d8 321a 23d5 47b0 87ae f76e 0114 0680 63a9 f4f1 3780 93f2 80ec 1963 7ca2 27e9 4ca3 862a 1e0a cc28 beff 0327 2583 097d 9a1f 75e7 764b 01c0 da1c f1e7 1e77 bc75 ca9d c38e 6c88 d844 736f 7124 2c68 4acf 12bd 1195 894b 373d c875 aae6 b4bb 4218 2c3d 355d c9e8 9446 313a 25e6 631f 36c2 f29a 2cb5 a446 3592 160e de0c 467a 2189 7d0f e7c9 596f 223d 1319}
