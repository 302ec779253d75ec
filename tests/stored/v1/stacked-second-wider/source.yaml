format_version: 1
citation: Test
place:
period:
instrument:
values_from: unknown
direction: unknown
terms_of_use:
file: 09g_stacked_second_wider.xlsx
sha256: 86a0d65dd7e149b811caccd0f8f7f546508dd54a12d851c159b123370d5d4f89
expected_rows: 3
reading:
  sheet: Data
  header_rows:
  - 8
  decimal: .
  columns:
    A:
      header: Date
      field: date
    B:
      header: Berth
      field: berth
    C:
      header: Ship type
      field: ship_type
    D:
      header: DWT
      field: dwt
    E:
      header: Velocity (cm/s)
      field: velocity
      unit: cm/s
    F:
      header: Wind (m/s)
      field: wind
      unit: m/s
  set_aside:
    above the header: 1-5, 7
    blank: '6'
