format_version: 1
citation: Test
place:
period:
instrument:
values_from: unknown
direction: unknown
terms_of_use:
file: 11d_rival_speed_column.csv
sha256: 255942fdee8a7e4d29fd0264506a144f43160dcb721260036cbee7bf2c0e9c2d
expected_rows: 6
reading:
  encoding: utf-8
  delimiter: ','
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
      header: Approach speed (kn)
      field: velocity
      unit: kn
    F:
      header: Speed at fender (cm/s)
  set_aside: {}
