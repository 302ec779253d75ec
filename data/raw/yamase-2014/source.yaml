format_version: 3
citation: 'Yamase, Ueda, Okada, Arai, Shimizu: Characteristics of measured berthing velocity and the application
  for fender design of berthing ship, PIANC World Congress, San Francisco, 2014'
place: two unnamed Japanese ports (J1 and J2)
period: not given
instrument: laser range finder
values_from: unknown
direction: normal
terms_of_use: Not known. The values are facts published by the authors; this project claims no
  rights in them.
note: Rows as printed in Appendix A of NILIM Technical Note 864, with sizes already converted to
  each type's index. Model-transcribed from a machine-read text, and not yet compared with the
  printed pages.
file: berthings.csv
sha256: 405a645475aeb3c5ed7202ed412d030190b8b4baf6997b03e959dc27a60708ab
expected_rows: 98
id_from: ship_type_and_record_no
conditions:
- resolution_m_s: 0.001
berths:
  J1:
    note: ships stop parallel to the quay, and tug use is prescribed
  J2: {}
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
      tonnage: {DWT: dwt}
    years:
      ? "Yamase, Ueda, Okada, Arai, Shimizu: Characteristics of measured berthing velocity and the application for fender design of berthing ship, PIANC World Congress, San Francisco, 2014"
      : 2014
  digest: {options: 44136fa3, rows: e9f57cb6403b1bf9, runs: c1f2 73bd 9346 88b1 6831 89f5 cf4a 826b 661c 4333 427a 687d d864 9b77 517b 4cfe 29bf eab1 e7be c31f 2caa ad6f 98f2 c7eb 723c 0825 8552 bcd5 0ec7 bf84 1810 bf40 39be 991b 3061 f9d6 85a9 5073 c062 43a4 0340 ec2d 647e 839b cb41 db87 911c 719d c1d9 1051 96f6 8886 17e0 446a 0129 49a8 0c19 fdfa 8dd2 8cdb 634d ad2b 7101 e71d 3273 c67d f34d 1c7b bd98 8cde ef23 f07a 52a8 179a 0769 d7a3 020f 3320 dc52 581b e19d f488 5136 8531 a8b6 c122 16ac 6100 d01c 4bab 72fd 7e0f 74c6 ac99 1e89 b3d6 37df a091}
