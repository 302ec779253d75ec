format_version: 1
citation: Test
place:
period:
instrument:
values_from: unknown
direction: unknown
terms_of_use:
file: 01a_hidden_rows.xlsx
sha256: 262c1895785f1f59fda7b614edc577e6a60a65c948790994b7e0d1939fe3509b
expected_rows: 6
reading:
  sheet: Data
  header_rows:
  - 1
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
  set_aside: {}
