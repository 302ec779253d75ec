format_version: 1
citation: Nagao 2003
place:
period:
instrument:
values_from: unknown
direction: unknown
terms_of_use:
file: survey-form.xlsx
sha256: 6ca342ae078d058c0bda355cfa983717a65ec20c975228fc21815cdc607e744c
expected_rows: 7
reading:
  sheet: Sheet
  header_rows:
  - 3
  - 4
  decimal: .
  columns:
    A:
      header: No.
      field: record_no
    B:
      header: 船種
      field: ship_type
    C:
      header: 計測日
      field: date
    D:
      header: バース
      field: berth
    E:
      header: 接岸船型
      field: tonnage
    F:
      header: 接岸船型
      field: tonnage_unit
    G:
      header: 計測接岸速度 (cm/s) 初期接触
      field: first_contact
      unit: cm/s
    H:
      header: 計測接岸速度 (cm/s) 着岸
      field: final_contact
      unit: cm/s
  set_aside:
    above the header: '1'
    blank: '2'
    total or average: '12'
