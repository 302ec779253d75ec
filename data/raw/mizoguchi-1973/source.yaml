format_version: 1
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
reading:
  encoding: utf-8
  delimiter: ','
  header_rows: [1]
  decimal: .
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
  set_aside: {}
