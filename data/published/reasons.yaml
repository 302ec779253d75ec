# Why a printed figure differs from ours, has a wider tolerance, or cannot be computed.
# `differences` names each figure that a reason excuses, with the value that we compute.
# Any other difference, and any of these that moves, is `unexplained` and fails the tests.
format_version: 1
reasons:
  summary:
    en: >-
      Fed in from Appendix B's printed mean, beta and xi. The tolerance allows for their rounding.
    ja: 付録Bに記載の平均値、βおよびξを入力値とした。許容差はその丸め誤差による。
  printed_counts:
    en: >-
      Computed from the printed counts and xi, because some velocities are missing. The tolerance
      allows for the rounding of xi.
    ja: 接岸速度の一部が欠落しているため、記載の度数とξから算定した。許容差はξの丸め誤差による。
  pooled:
    en: >-
      Computed from the rows with a velocity and the two summary blocks. No all-type figure is fed
      in.
    ja: 接岸速度のある実測データと、欠落分を表す2組の統計量から算定した。全船種の記載値は入力値としていない。
  input:
    en: >-
      An input, taken as printed.
    ja: 入力値であり、記載のまま用いた。
  other_table:
    en: >-
      Checked against another table of the same publication.
    ja: 同一文献の別の表と照合した。
  rounded_inputs:
    en: >-
      Computed from rounded printed inputs, which the tolerance allows for.
    ja: 丸められた記載値から算定した。許容差はその丸め誤差を見込んでいる。
  nearest_curve:
    en: >-
      The note reads its verdicts off graphs, so we name the drawn curve nearest to the computed
      coverage.
    ja: 国総研資料 No.864 は図からの読取りで判定しているため、算定したカバー率に最も近い回帰式と比較した。
  borrowed:
    en: >-
      Ueda prints no regression parameters, so Nagao's container variables stand in. The tolerance
      allows for their slightly different regressions.
    ja: 上田ら(2000)には回帰係数の記載がないため、長尾(2003)のコンテナ船の値で代用した。許容差は両者の回帰式のわずかな違いを見込んでいる。
  claim:
    en: >-
      A finding in words. 1 means that the printed tables bear it out.
    ja: 本文に述べられた知見である。記載の表から裏付けられる場合を1とした。
  assumed_constants:
    en: >-
      A round figure in the text. Energies assume r = L/4, a density of 1.03 t/m³ and g = 9.8 m/s²,
      and leave out B-04.
    ja: 本文中の概数である。接岸エネルギーは r = L/4、海水の密度1.03 t/m³、g = 9.8 m/s² と仮定し、B-04を除いて算定した。
  hakata_mass:
    en: >-
      The ship's mass is back-calculated from this column. The tolerance allows for the rounded
      velocities.
    ja: 船舶の質量はこの列から逆算した。許容差は接岸速度の丸め誤差を見込んでいる。
  missing_velocities:
    en: >-
      Needs every single velocity, and 124 are not in the available text.
    ja: 個々の接岸速度がすべて必要となるが、124件は入手した本文に含まれていない。
  design_examples:
    en: >-
      Rests on the list of design examples, which the note only plots.
    ja: 設計接岸速度の設定事例の一覧が必要となるが、国総研資料 No.864 には図のみが示されている。
  quoted:
    en: >-
      Quoted from other studies, whose data are not printed.
    ja: 既往文献からの引用であり、元のデータは記載されていない。
  measured:
    en: >-
      A measurement, which no formula reproduces.
    ja: 実測値であり、算定式で再現する性質のものではない。
  not_tabulated:
    en: >-
      An input is not in the available text.
    ja: 算定に必要な値が、入手した本文に含まれていない。
  no_calls:
    en: >-
      Rests on records of ship calls, which are not printed.
    ja: 入港船舶の記録が必要となるが、記載されていない。
  figures_only:
    en: >-
      Rests on values that appear only in figures, which the available text lacks.
    ja: 図にのみ示された値が必要となるが、入手した本文には図が含まれていない。
  pier_inputs:
    en: >-
      Pile geometry, rigidity, weight and soil profiles are not printed. pier_periods.csv and
      pier_displacements.csv check the tables' consistency.
    ja: 杭の諸元、曲げ剛性、重量および地盤条件の記載がない。表どうしの整合性は pier_periods.csv と pier_displacements.csv で確認した。
  yamase:
    en: >-
      The note quotes these values without the authors' arithmetic. Exact lognormal quantiles of the
      printed mean and deviation are 0.1 to 0.6% higher, which is more than their rounding allows.
    ja: 山瀬らの値の引用であり、計算過程は示されていない。記載の平均値と標準偏差による対数正規分布の分位点は記載値より0.1~0.6%大きく、丸め誤差の範囲を超える。
    differences:
      note864 | Table 6 | J1 (group A) | v90_mm_s: 81.2947
      note864 | Table 6 | J1 (group A) | v99_mm_s: 147.303
      note864 | Table 6 | J2 (group B) | v90_mm_s: 135.485
      note864 | Table 6 | J2 (group B) | v95_mm_s: 162.557
      note864 | Table 6 | J2 (group B) | v98_mm_s: 199.549
      note864 | Table 6 | J2 (group B) | v99_mm_s: 228.777
      note864 | Table 6 | J3 (group B) | v90_mm_s: 123.499
      note864 | Table 6 | J3 (group B) | v95_mm_s: 144.044
      note864 | Table 6 | J3 (group B) | v98_mm_s: 171.283
      note864 | Table 6 | J3 (group B) | v99_mm_s: 192.248
      note864 | Table 6 | EA (group B) | v90_mm_s: 145.541
      note864 | Table 6 | EA (group B) | v95_mm_s: 170.712
      note864 | Table 6 | EA (group B) | v98_mm_s: 204.285
      note864 | Table 6 | EA (group B) | v99_mm_s: 230.26
      note864 | Table 7 | Group A | v90_mm_s: 87.2622
      note864 | Table 7 | Group A | v99_mm_s: 155.753
      note864 | Table 7 | Group B | v90_mm_s: 131.084
      note864 | Table 7 | Group B | v95_mm_s: 155.625
      note864 | Table 7 | Group B | v98_mm_s: 188.785
      note864 | Table 7 | Group B | v99_mm_s: 214.729
  cargo_band_misprint:
    en: >-
      The rows give 0.495, and so does Table 19 together with the lower band. The printed 0.478
      appears to be a misprint.
    ja: 実測データからは0.495となり、同資料の表-19とも整合する。記載値0.478は誤植と考えられる。
    differences:
      note864 | Table 20 | cargo | ln_sd 12000 up: 0.494905
  bulk_band_edge:
    en: >-
      The printed band edge of 140,000 DWT gives other counts. An edge of 178,500 DWT gives the
      printed counts and statistics.
    ja: 記載の船型区分の境界140,000 DWTではデータ数が一致しない。境界を178,500 DWTとすると、データ数、統計量とも記載値に一致する。
    differences:
      note864 | Table 20 | bulk | n 0 to 140000: 36
      note864 | Table 20 | bulk | mean 0 to 140000: 1.11925
      note864 | Table 20 | bulk | sd 0 to 140000: 0.605855
      note864 | Table 20 | bulk | cov 0 to 140000: 0.541303
      note864 | Table 20 | bulk | ln_mean 0 to 140000: -0.0719886
      note864 | Table 20 | bulk | ln_sd 0 to 140000: 0.664707
      note864 | Table 20 | bulk | n 140000 up: 102
      note864 | Table 20 | bulk | mean 140000 up: 1.2892
      note864 | Table 20 | bulk | sd 140000 up: 0.829509
      note864 | Table 20 | bulk | cov 140000 up: 0.643429
      note864 | Table 20 | bulk | ln_mean 140000 up: 0.0254077
      note864 | Table 20 | bulk | ln_sd 140000 up: 0.715847
  bulk_size:
    en: >-
      The bulk sizes sum to 2,000 DWT more than Appendix B implies. With 176,347 for the 178,347 of
      bulk row 115 this figure agrees. The row is flagged, not corrected.
    ja: バルク船の船型の合計が、付録Bから求まる値より2,000 DWT大きい。No.115の178,347を176,347とすると一致する。データは訂正せず、注記にとどめた。
    differences:
      note864 | Appendix B | bulk | x_mean: 180049
      note864 | Appendix B | bulk | ln_alpha: -2.60295
      note864 | Appendix B | bulk | alpha_90: 0.183798
      note864 | Appendix B | bulk | alpha_95: 0.237825
      note864 | Appendix B | bulk | alpha_98: 0.317849
      note864 | Appendix B | bulk | alpha_99: 0.385652
      note864 | Appendix B | all | x_mean: 71429.1
      note864 | Appendix B | all | x_sd: 81443.2
      note864 | Table 23 | bulk | term 0 to 0.5: 3.19521
      note864 | Table 23 | bulk | term 0.5 to 1: 5.30504
      note864 | Table 25 | bulk | anderson_darling: 1.84781
  unrounded_velocities:
    en: >-
      Appendix A rounds velocities to 0.1 cm/s, and the authors computed with more digits (cargo's
      least ln V, -4.816, is 0.81 cm/s). Moving the velocities within that rounding spans the
      printed figure.
    ja: 付録Aの接岸速度は0.1 cm/s単位に丸められているが、同資料の計算は丸める前の値による。丸め誤差の範囲で接岸速度を変えると、記載値が得られる。
    differences:
      note864 | Appendix B | cargo | lnv_min: -4.82831
      note864 | Appendix B | cargo | beta: -0.258809
      note864 | Appendix B | cargo | ln_alpha: -0.582007
      note864 | Appendix B | cargo | r2: 0.0954492
      note864 | Appendix B | cargo | alpha_50: 0.558776
      note864 | Appendix B | cargo | alpha_75: 0.794808
      note864 | Appendix B | cargo | alpha_90: 1.09141
      note864 | Appendix B | cargo | s_xi_95: 0.859268
      note864 | Appendix B | cargo | alpha_95: 1.31951
      note864 | Appendix B | cargo | s_xi_98: 1.07287
      note864 | Appendix B | cargo | alpha_98: 1.63373
      note864 | Appendix B | cargo | s_xi_99: 1.21528
      note864 | Appendix B | cargo | alpha_99: 1.88377
      note864 | Appendix B | lng | lnv_sd: 0.283373
      note864 | Appendix B | car_carrier | lnv_max: -2.07944
      note864 | Appendix B | car_carrier | lnv_min: -4.07454
      note864 | Appendix B | car_carrier | lnv_mean: -3.12977
      note864 | Appendix B | car_carrier | lnv_sd: 0.484643
      note864 | Appendix B | car_carrier | beta: -0.162782
      note864 | Appendix B | car_carrier | ln_alpha: -1.53762
      note864 | Appendix B | car_carrier | r2: 0.0170159
      note864 | Appendix B | car_carrier | alpha_50: 0.214892
      note864 | Appendix B | car_carrier | alpha_75: 0.300547
      note864 | Appendix B | car_carrier | alpha_90: 0.40648
      note864 | Appendix B | car_carrier | alpha_95: 0.486983
      note864 | Appendix B | car_carrier | alpha_98: 0.596811
      note864 | Appendix B | car_carrier | s_xi_99: 1.15705
      note864 | Appendix B | car_carrier | alpha_99: 0.68347
      note864 | Table 19 | car_carrier | sd: 0.5849
      note864 | Table 19 | car_carrier | ln_sd: 0.480502
      note864 | Table 20 | cargo | mean 0 to 12000: 1.17594
      note864 | Table 20 | cargo | sd 0 to 12000: 0.543695
      note864 | Table 20 | cargo | ln_sd 0 to 12000: 0.540463
      note864 | Table 20 | cargo | sd 12000 up: 0.55867
      note864 | Table 20 | cargo | cov 12000 up: 0.511216
      note864 | Table 20 | car_carrier | sd 0 to 18000: 0.573862
      note864 | Table 20 | car_carrier | ln_mean 0 to 18000: 0.0278805
      note864 | Table 20 | car_carrier | ln_sd 0 to 18000: 0.469857
      note864 | Table 20 | car_carrier | sd 18000 up: 0.595859
      note864 | Table 20 | car_carrier | cov 18000 up: 0.543582
      note864 | Table 20 | car_carrier | ln_mean 18000 up: -0.0318634
      note864 | Table 20 | car_carrier | ln_sd 18000 up: 0.490449
      note864 | Table 21 | cargo | count 0.4 to 0.6: 24
      note864 | Table 21 | cargo | count 0.6 to 0.8: 16
      note864 | Table 21 | cargo | count 2 to 2.2: 4
      note864 | Table 21 | cargo | count 2.2 to 2.4: 1
      note864 | Table 23 | cargo | expected 0 to 0.5: 5.50939
      note864 | Table 23 | cargo | term 0 to 0.5: 7.64659
      note864 | Table 23 | cargo | expected 0.5 to 1: 56.3052
      note864 | Table 23 | cargo | term 0.5 to 1: 1.22504
      note864 | Table 23 | cargo | observed 1 to 1.5: 38
      note864 | Table 23 | cargo | expected 1 to 1.5: 35.921
      note864 | Table 23 | cargo | term 1 to 1.5: 0.120323
      note864 | Table 23 | cargo | observed 1.5 to 2: 22
      note864 | Table 23 | cargo | expected 1.5 to 2: 15.7154
      note864 | Table 23 | cargo | term 1.5 to 2: 2.51325
      note864 | Table 23 | cargo | expected 2 up: 14.549
      note864 | Table 23 | cargo | term 2 up: 2.94795
      note864 | Table 23 | cargo | chi_square: 14.4532
      note864 | Table 24 | cargo | kolmogorov_smirnov: 0.0471067
      note864 | Table 25 | cargo | anderson_darling: 0.57275
      note864 | Table 23 | car_carrier | observed 0 to 0.5: 2
      note864 | Table 23 | car_carrier | expected 0 to 0.5: 0.776032
      note864 | Table 23 | car_carrier | term 0 to 0.5: 1.93046
      note864 | Table 23 | car_carrier | observed 0.5 to 1: 14
      note864 | Table 23 | car_carrier | expected 0.5 to 1: 13.8806
      note864 | Table 23 | car_carrier | term 0.5 to 1: 0.00102758
      note864 | Table 23 | car_carrier | expected 1 to 1.5: 8.94469
      note864 | Table 23 | car_carrier | expected 2 up: 2.78687
      note864 | Table 23 | car_carrier | chi_square: 2.1512
      note864 | Table 24 | car_carrier | kolmogorov_smirnov: 0.102564
      note864 | Table 25 | car_carrier | anderson_darling: 0.174298
  unrounded_sizes:
    en: >-
      Appendix A rounds converted sizes to whole tons. Moving the sizes within that rounding spans
      the printed figure.
    ja: 付録Aの換算後の船型は整数に丸められている。丸め誤差の範囲で船型を変えると、記載値が得られる。
    differences:
      note864 | Table 23 | ferry | term 0 to 0.5: 23.3851
  rounded_summary:
    en: >-
      The summary blocks come from coefficients printed to three decimals. Moving those within their
      rounding spans the printed figure.
    ja: 欠落分の統計量は、小数第3位までの記載の係数から求めている。丸め誤差の範囲で係数を変えると、記載値が得られる。
    differences:
      note864 | Appendix B | all | s_xi_75: 0.400812
      note864 | Appendix B | all | alpha_99: 0.592801
  between_curves:
    en: >-
      The computed coverage lies between two drawn curves. The note names the lower one, and the
      upper one is nearer.
    ja: 算定したカバー率は2本の回帰式の間にある。国総研資料 No.864 は下側の回帰式を挙げているが、上側の回帰式の方が近い。
    differences:
      note864 | Chapter 4 | ferry | coverage_from 2000 to 4000: 98
      note864 | Chapter 4 | all | coverage_from 150000 to 327000: 95
  hakata_misprint:
    en: >-
      The row contradicts its own printed inputs, so one of its cells is misprinted. See
      note170/discrepancies.csv.
    ja: 同じ行の入力値と整合せず、いずれかの値が誤植である(note170/discrepancies.csv 参照)。
    differences:
      note170 | Table 2-2 | test 9 | kinetic_energy_tf_m: 0.465893
      note170 | Table 2-2 | test 9 | effective_energy_tf_m: 0.18264
      note170 | Table 2-2 | test 22 | effective_energy_tf_m: 0.972801
  depth_ratio_misprint:
    en: >-
      The note's tables print different H/D for this record, mostly exactly 1 apart. See
      note170/discrepancies.csv.
    ja: この記録のH/Dは表によって異なり、その差の多くはちょうど1である(note170/discrepancies.csv 参照)。
    differences:
      note170 | Table 4-2 | A-19 | depth_draft_ratio: 2.882
      note170 | Table 4-2 | A-23 | depth_draft_ratio: 1.946
      note170 | Table 4-2 | B-02 | depth_draft_ratio: 2.623
      note170 | Table 4-2 | B-07 | depth_draft_ratio: 1.799
      note170 | Table 4-2 | B-10 | depth_draft_ratio: 2.384
      note170 | Table 4-2 | B-11 | depth_draft_ratio: 2.174
      note170 | Table 4-2 | B-19 | depth_draft_ratio: 3.023
      note170 | Table 4-2 | B-21 | depth_draft_ratio: 2.19
      note170 | Table 4-2 | B-22 | depth_draft_ratio: 2.146
      note170 | Table 4-2 | B-25 | depth_draft_ratio: 2.667
      note170 | Table 4-2 | C-08 | depth_draft_ratio: 2.623
      note170 | Table 4-4 | B-02 | depth_draft_ratio: 2.62295
      note170 | Table 4-4 | B-28 | depth_draft_ratio: 1.96581
  ferry_trend:
    en: >-
      Table 4-5 does not bear the finding out. Its rank correlation is -0.05.
    ja: 同資料の表4-5からは、この知見は裏付けられない。順位相関係数は-0.05である。
    differences:
      note170 | Findings | survey | larger_ferries_slower: 0
  stelson_range:
    en: >-
      The note's 0.5 is a round figure for the whole survey. The records span 0.27 to 0.60, and this
      is their median.
    ja: 港研資料 No.170 の0.5は調査全体に対する概数である。個々の記録では0.27~0.60であり、計算値はその中央値である。
    differences:
      note170 | Findings | survey | stelson added mass over displacement: 0.420013
  gyration_radius:
    en: >-
      The note gives no gyration radius. With L/sqrt(12) for the assumed L/4 the ratio is 3.30.
    ja: 港研資料 No.170 には回転半径の記載がない。仮定したL/4をL/√12とすると、比は3.30となる。
    differences:
      note170 | Findings | survey | largest measured over standard energy: 3.55491
  reference_energy:
    en: >-
      Five cases exceed the reference energy with Stelson's added mass. With a flat added mass of
      half the ship's, exactly two do.
    ja: Stelsonの式による仮想質量では、5例が基準のエネルギーを上回る。仮想質量を一律に船舶の質量の1.5倍とすると、記載どおり2例となる。
    differences:
      note170 | Findings | survey | cases above the reference energy: 5
  omitted_tolerance:
    en: >-
      The 10,000 DWT rows leave out the division by 0.9 that every other row has. Ueda's 19.5 tf·m
      (191 kN·m) supports our value.
    ja: 10,000 DWTの行のみ、他の行にある0.9で除する割増しがなされていない。上田ら(2000)の19.5 tf·m(191 kN·m)は計算値と整合する。
    differences:
      nagao2003 | Table 3 | 10000 DWT 75% | fender_energy_kn_m: 193.178
      nagao2003 | Table 3 | 10000 DWT 90% | fender_energy_kn_m: 210.301
      nagao2003 | Table 3 | 10000 DWT 95% | fender_energy_kn_m: 221.266
  quality_deviation:
    en: >-
      Both papers print 0.031 for the deviation of z. The printed sensitivities need 0.032.
    ja: 上田ら(2000)、長尾(2003)ともzの標準偏差を0.031としているが、記載の感度係数は0.032に対応する。
    differences:
      nagao2003 | Table 6 | cargo z | alpha: 0.043483
  cargo_energy_unknown:
    en: >-
      Cause unknown. A log deviation of 0.115 for the displacement would fit all three energies, but
      the printed sensitivity confirms 0.076. The printed energies are used.
    ja: 原因は不明である。排水トン数の対数標準偏差を0.115とすれば3つの値とも一致するが、記載の感度係数は0.076に対応する。以降の計算には記載値を用いた。
    cause_is_known: false
    differences:
      nagao2003 | Table 4 | 15000 DWT 75% | fender_energy_kn_m: 209.1
      nagao2003 | Table 4 | 15000 DWT 90% | fender_energy_kn_m: 228.032
      nagao2003 | Table 4 | 15000 DWT 95% | fender_energy_kn_m: 240.172
  calibration_unknown:
    en: >-
      Cause unknown. Least squares on the index, not on the probability, would give 2.363.
    ja: 原因は不明である。破壊確率ではなく安全性指標について最小二乗法を適用すると2.363となる。
    cause_is_known: false
    differences:
      nagao2003 | Table 9 | container | calibrated_target_beta: 2.3691
