format_version: 1
citation: 'K. Murakami, M. Takenobu, M. Miyata, H. Yoneyama: A Fundamental Analysis on the Characteristics
  of Berthing Velocity of Ships for Design of Port Facilities (船舶の接岸速度の特性に関する基礎的分析), Technical Note of
  NILIM 864, 2015'
transcription: Model-transcribed from a machine-read text, and not yet compared with the printed
  pages.
terms_of_use: Not known. The values are facts published by the authors; this project claims no
  rights in them.
tables:
  appendix_a:
    printed_in: Appendix A
    rows: 673
    sha256: 21fe5c530137006f4e49d1375e8d4483358c8a0bd90512820bbfe15e204effbb
    key: [ship_type, no]
    text: [ship_type, campaign, berth, date, tonnage_unit, first_contact_point, attitude]
    optional: [berth, date, first_contact_cm_s, first_contact_point, final_contact_cm_s,
        velocity_cm_s, angle_deg, attitude]
  appendix_b:
    printed_in: Appendix B
    rows: 32
    sha256: 334bb6e4819d4473e1e1e0d735ee06a91dd92389f439ae743cb40d3918584174
    key: [quantity]
    text: [quantity]
    optional: [lng]
    signed: [container, cargo, bulk, tanker, lng, ferry, car_carrier, all]
  berths:
    printed_in: Table 5 and Appendix A
    rows: 15
    sha256: 17933673b658e45c023b2d5e9df283956c0deca423fecd0183da0a493208a37e
    key: [berth]
    text: [berth, ship_type, note]
    optional: [depth_m, design_ship_dwt, design_velocity_cm_s, note]
  campaigns:
    printed_in: Tables 1-5 and 8
    rows: 11
    sha256: af2cc2b4dd142f0a0d0229e82117b2a4bf4423fdaac4cedb74821fd9a595163c
    key: [campaign, ship_type]
    text: [campaign, citation, ship_type, place, period, instrument, values_from,
        tonnage_recorded_as, note]
    optional: [note]
  design_velocities:
    printed_in: Chapter 3
    rows: 14
    sha256: d5d184c40a70359fe5f26d74bbd9ada73c0aa4afad629eda93878634e87c600e
    text: [group, kind]
    optional: [size_from, size_to]
  design_velocity_verdicts:
    printed_in: Chapter 4, read off graphs by the authors
    rows: 15
    sha256: 04865bb834ae572caa2a50080758599a979390d3b5f69911dbf77e09bbb303f9
    key: [group, size_from]
    text: [group]
    optional: [coverage_to]
  table06_07_yamase:
    printed_in: Tables 6-7
    rows: 7
    sha256: 5b46e2d066fb27117d06e55c1ffb7c83954ad7c7a4f22d5a848693f055fcee59
    key: [series]
    text: [series]
  table11_17_size_classes:
    printed_in: Tables 11-17
    rows: 58
    sha256: 8a7811a5ec99c67e268e4a7aebf52b6d31e16d716d8c329e2d2d2905546e5654
    key: [group, size_from]
    text: [group]
    optional: [size_from, size_to]
  table19_normalised:
    printed_in: Table 19
    rows: 6
    sha256: d2d8ff0aeb7f612f358970e6e6974ee6d52ceb6169a9d7c93e8ce285915f12f2
    key: [group]
    text: [group]
  table20_27_size_bands:
    printed_in: Tables 20 and 27
    rows: 17
    sha256: 2dfa79f4077c7479fd5768afd4ea5a18a001b951e8cf1781e1c863899e0f56f9
    key: [group, size_from]
    text: [group]
    optional: [size_from, size_to, mean, sd, cov]
    signed: [ln_mean]
  table21_26_histograms:
    printed_in: Tables 21 and 26
    rows: 120
    sha256: ee369b359ac8f7038b64137b540b9ceb5a1d12b63289dbac7a191a8df7d32b87
    key: [group, from]
    text: [group]
  table23_25_tests:
    printed_in: Tables 23-25
    rows: 18
    sha256: 7f998db46678d2de91bd3fe36dc7febbf4081651b17c7a61bb7d7e60d2dd213a
    key: [group, test]
    text: [group, test]
  table23_chi_square_bins:
    printed_in: Table 23
    rows: 33
    sha256: 88cc3316534f16bdadc91fa1a58bec2e4e809a84fdf2288e09419da42f86421f
    key: [group, from]
    text: [group]
    optional: [to]
