format_version: 1
citation: Test
place:
period:
instrument:
values_from: unknown
direction: unknown
terms_of_use:
file: 20a_total_word_in_condition.csv
sha256: 132845980b8b1a53d2586d095ebf6dc823a6e26820b64a8f79b32b8c694e1ea0
expected_rows: 4
reading:
  encoding: cp932
  delimiter: ','
  header_rows:
  - 1
  decimal: .
  columns:
    A:
      header: 計測日
      field: date
    B:
      header: バース
      field: berth
    C:
      header: 船種
      field: ship_type
    D:
      header: DWT
      field: dwt
    E:
      header: 接岸速度(cm/s)
      field: velocity
      unit: cm/s
    F:
      header: 風速(m/s)
      field: wind
      unit: m/s
    G:
      header: タグ隻数
      field: tugs
  set_aside:
    total or average: 3, 5
