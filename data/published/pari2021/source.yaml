format_version: 1
citation: 'H. Yoneyama, H. Kashima: Statistical Analysis on Parallel Body Lengths and Wind Receiving Areas
  of Ships (船舶の平行舷長さおよび受風面積に関する統計解析), Technical Note of the Port and Airport Research Institute 1395,
  2021'
transcription: Model-transcribed from a machine-read text, and not yet compared with the printed
  pages.
terms_of_use: Not known. The values are facts published by the authors; this project claims no
  rights in them.
tables:
  regressions:
    printed_in: Tables 5.6-5.8, 6.6-6.9 and Appendices B-F
    rows: 50
    sha256: 34bc709e049beec9c34cf7a4a001aa7cebe90a373c044723f3d5be168a8a0bc5
    key: [dataset, quantity, ship_type, loading]
    text: [dataset, quantity, unit, ship_type, loading, size_index, hull_class, source_tables, note]
    optional: [n, alpha_50, alpha_75, alpha_90, alpha_95, beta, r, sigma_log10, ratio_to_lpp,
        hull_class, valid_size_min, valid_size_max, note]
  sample_sizes:
    printed_in: Table 3.2
    rows: 8
    sha256: 8a592cce386c8b8dc9b72bc6a65a3ebe58ba42a6782d74514fc349e9e70cf51c
    key: [ship_type]
    text: [ship_type]
  coverage_k:
    printed_in: Table 4.1
    rows: 6
    sha256: d72594b4912e16d95db8f34eb3b30b2dab0399429f8476c0fd754fd62035ff83
    key: [coverage_percent]
