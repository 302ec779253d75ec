format_version: 1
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
