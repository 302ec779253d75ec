format_version: 1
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
