format_version: 1
citation: 'Attributed to Nagao (2003): a paper on fender reliability and a pier test at Yokohama, dated
  15 November 2002. The available text shows no title, author or publisher; the name is inferred from
  its self-citations and the year from its date'
transcription: Model-transcribed from a machine-read text, and not yet compared with the printed
  pages.
terms_of_use: Not known. The values are facts published by the authors; this project claims no
  rights in them.
tables:
  table1_container_variables:
    printed_in: Table 1
    rows: 9
    sha256: 6e5a45c5895a5881df1693e1960e217a544dfa582c234b0fb6d4c425dea7caa2
    text: [variable, distribution, unit]
    optional: [design_dwt_t, distribution]
  table2_general_cargo_variables:
    printed_in: Table 2
    rows: 6
    sha256: 65f810560e6b69448c24ec5a7d57d89f0d79b326cfd833e65e9ec89d2f1f6454
    text: [variable, distribution, unit]
    optional: [design_dwt_t]
  table3_container_form:
    printed_in: Table 3
    rows: 12
    sha256: cd2dc5135dbe3f5a1d74766cfe4c2af61fd52a3d4f55e2e49d8e719838ad162b
    signed: [alpha_p_vb, alpha_p_dt, alpha_p_cm, alpha_p_ce, alpha_dwt]
  table4_general_cargo_form:
    printed_in: Table 4
    rows: 3
    sha256: 0574d097aa88db0c68c8ece26cdb38f2eac3a98712258b8c5e7ebc929c1ee41c
    signed: [alpha_p_vb, alpha_p_dt, alpha_p_cm, alpha_p_ce, alpha_dwt]
  table5_container_partial_factors:
    printed_in: Table 5
    rows: 9
    sha256: 6ee55fed9d37d8585f0bdceb4a3f8135a7ca2a83d2222cba3dba47a59ce472ef
    text: [variable]
    optional: [design_dwt_t]
    signed: [alpha]
  table6_general_cargo_partial_factors:
    printed_in: Table 6
    rows: 6
    sha256: cfb032f35ea11d4598d8afe3101619466c93197285f3c2a3a25525358bae27ac
    text: [variable]
    optional: [design_dwt_t]
    signed: [alpha]
  table7_container_trial_designs:
    printed_in: Table 7
    rows: 4
    sha256: 7a0613641610df9221367583ea6e7d56eac9bf9f5b3b8d503d62a137a73ca1b6
  table8_general_cargo_trial_design:
    printed_in: Table 8
    rows: 1
    sha256: 14cc5fa7f80dec33e98af746bf7ae20d73bc2f56bd50c3392b024c4a154e1c55
  table9_container_calibrated_factors:
    printed_in: Table 9
    rows: 9
    sha256: 6220a9345829fa9f28ec81c968a4909ae42cb38f2f1424674a6e0d487ff40943
    text: [variable]
    optional: [design_dwt_t]
  table10_general_cargo_calibrated_factors:
    printed_in: Table 10
    rows: 6
    sha256: af2348aef9e2e05f7eb791e203e960b79ac5ae80b7f67075ded469fdb05eedaf
    text: [variable]
    optional: [design_dwt_t]
  table11_fenders:
    printed_in: Table 11
    rows: 7
    sha256: 5c6aa6af1ca3d77b3784e87afa25434c3e69937e51e7c8a6d1f437f0509aa0e9
    text: [fender_type]
  table12_ships:
    printed_in: Table 12
    rows: 7
    sha256: 3e4e79ebdf71fe4ae34a9a61ffb82bbd9195a9de67f7922e2427c4180ac9302d
    text: [ship_name]
  table13_berthing_contacts:
    printed_in: Table 13
    rows: 21
    sha256: b3d7904a42daa38c612a42e6d389ecf14d391feeb3d31560a286ae693945f54d
    text: [ship_name, date, berth, contact_time_local]
    optional: [berthing_velocity_cm_s]
  table14_natural_periods:
    printed_in: Table 14
    rows: 24
    sha256: af6f4bc4abc3fb5613cdba75525200feace5639da490c96771c28d11fe9788cf
    text: [berth, fixity, inverse_beta_case]
    optional: [inverse_beta_case]
  table15_pier_displacements:
    printed_in: Table 15
    rows: 176
    sha256: 478191774ad428f0ce6623c9db2cdcc42df261e5f0369688111a34e19e0e6f9e
    text: [ship_name, berth, fixity, inverse_beta_case]
    optional: [inverse_beta_case]
