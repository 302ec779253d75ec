format_version: 1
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
reading:
  encoding: utf-8
  delimiter: ','
  header_rows: [1]
  decimal: .
  gt_kind: domestic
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
