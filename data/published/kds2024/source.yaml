format_version: 1
citation: 'Ministry of Oceans and Fisheries, Korea: port design standard KDS 64 10 10:2024'
transcription: Model-transcribed from one machine-read copy, and not yet compared with the printed
  pages. The ships are of 75% coverage, from the world register of 2020. This is not Japan's table.
  `passenger` is the cruise-ship table. As printed, the car carrier's draught falls at 50,000 GT.
  Bulk carriers take the cargo ship's displacement ratio, and ferries the short-distance ferry's.
terms_of_use: Not known. The values are facts published by the authors; this project claims no
  rights in them.
tables:
  design_ships:
    printed_in: Reference tables 4.1-1 and 4.1-2
    rows: 124
    sha256: c8fb6afcf4ba6e5893f659f5ac2045696856ae6d30a5223b4a616ed89e4d3eb4
    key: [ship_type, tonnage]
    text: [ship_type, tonnage_kind, table]
  displacement_ratios:
    printed_in: Clause 4.1.2.2
    rows: 10
    sha256: b30cf5bd12f882c86139683485cbfec7fe9c64e9d75bbfb3fe4d98c2510d4062
    key: [ship_type]
    text: [ship_type, tonnage_kind]
