# `berthing repro` (or `make`) runs these stages in order, and only those whose inputs changed.
# Outputs marked `cache: false` are kept in Git, so a clone needs no DVC remote. A receipt records
# what its stage really read, and `persist` keeps DVC from restoring one that was discarded.
# Stages that you add under names of your own survive upgrades.
stages:
  validate:
    cmd: python -m stages.validate
    deps:
      - stages/validate.py
      - requirements.txt
      - berthing/_language
      - berthing/_config
      - berthing/_stats
      - berthing/_tables
      - berthing/_surveys
      - berthing/_dataset
      - params.yaml
      - data/raw
      - data/recipes
      - data/published
      - data/proofread
    outs:
      - .receipts/validate.json: {persist: true}
      - data/interim/recorded.parquet
      - data/interim/campaigns.json
      - data/interim/publications.json

  convert_tonnage:
    cmd: python -m stages.convert_tonnage
    deps:
      - stages/convert_tonnage.py
      - requirements.txt
      - berthing/_language
      - berthing/_config
      - berthing/_stats
      - berthing/_tables
      - berthing/_dataset
      - params.yaml
      - data/interim/recorded.parquet
      - data/interim/campaigns.json
    outs:
      - .receipts/convert_tonnage.json: {persist: true}
      - data/interim/selected.json
      - data/interim/unselected.parquet
      - data/interim/berthings.parquet
      - data/interim/blocks.json

  # Its files carry the version, which names every input.
  publish_dataset:
    cmd: python -m stages.publish_dataset
    deps:
      - stages
      - requirements.txt
      - berthing
      - params.yaml
      - data/raw
      - data/recipes
      - data/published
      - data/proofread
      - data/design
      - data/interim/berthings.parquet
      - data/interim/blocks.json
      - data/interim/campaigns.json
      - data/interim/publications.json
    outs:
      - .receipts/publish_dataset.json: {persist: true}
      - data/processed/measurements.parquet
      - data/processed/measurements.xlsx
      - data/processed/measurements.csv: {cache: false}
      - data/processed/summary_blocks.json: {cache: false}
      - data/processed/datapackage.json: {cache: false}
      - CITATION.cff: {cache: false}
      - reports/tables/campaigns.csv: {cache: false}
      - reports/tables/proofreading.csv: {cache: false}
      - reports/tables/checked_rows.csv: {cache: false}

  regress:
    cmd: python -m stages.regress
    deps:
      - stages/regress.py
      - requirements.txt
      - berthing/_language
      - berthing/_config
      - berthing/_stats
      - berthing/_tables
      - berthing/_engineering
      - berthing/_dataset
      - berthing/_model
      - berthing/_answers
      - berthing/_fender_design
      - berthing/_analysis
      - data/interim/berthings.parquet
      - data/interim/blocks.json
      - data/interim/selected.json # also has the settings that an older params.yaml lacks
      - data/interim/unselected.parquet
      - data/published
      - data/proofread
    params: [coverages, ship_types, selection, fits, design, bins]
    outs:
      - .receipts/regress.json: {persist: true}
      - reports/model.json: {cache: false}
      - reports/tables/regressions.csv: {cache: false}
      - reports/tables/coverage.csv: {cache: false}
      - reports/tables/design_velocities.csv: {cache: false}
      - reports/tables/summary_statistics.csv: {cache: false}
      - reports/tables/distributions.csv: {cache: false}
      - reports/tables/tails.csv: {cache: false}
      - reports/tables/berth_variances.csv: {cache: false}
      - reports/tables/berth_effects.csv: {cache: false}
      - reports/tables/holdout.csv: {cache: false}
      - reports/tables/holdout_summary.csv: {cache: false}
      - reports/tables/influence.csv: {cache: false}
      - reports/tables/berth_predictions.csv: {cache: false}
      - reports/tables/survey_plan.csv: {cache: false}
      - reports/tables/candidates.csv: {cache: false}
      - reports/tables/candidate_selections.csv: {cache: false}
      - reports/tables/conditions.csv: {cache: false}
      - reports/tables/angles.csv: {cache: false}
      - reports/tables/contacts.csv: {cache: false}
    metrics:
      - reports/metrics.json: {cache: false}

  test_distributions:
    cmd: python -m stages.test_distributions
    deps:
      - stages/test_distributions.py
      - requirements.txt
      - berthing/_language
      - berthing/_config
      - berthing/_stats
      - berthing/_tables
      - berthing/_dataset
      - berthing/_model
      - berthing/_analysis
      - data/interim/berthings.parquet
      - data/interim/blocks.json
    params: [ship_types, selection, fits, bins, tests]
    outs:
      - .receipts/test_distributions.json: {persist: true}
      - reports/tables/normalised.csv: {cache: false}
      - reports/tables/size_bands.csv: {cache: false}
      - reports/tables/histograms.csv: {cache: false}
      - reports/tables/fit_tests.csv: {cache: false}
      - reports/tables/verdicts.csv: {cache: false}

  check_designs:
    cmd: python -m stages.check_designs
    deps:
      - stages/check_designs.py
      - requirements.txt
      - berthing/_language
      - berthing/_config
      - berthing/_stats
      - berthing/_tables
      - berthing/_engineering
      - berthing/_dataset
      - berthing/_model
      - berthing/_analysis
      - data/interim/berthings.parquet
      - data/interim/blocks.json
      - data/published
      - data/proofread
      - reports/model.json
    params: [ship_types, selection, fits, fender]
    outs:
      - .receipts/check_designs.json: {persist: true}
      - reports/tables/design_ranges.csv: {cache: false}
      - reports/tables/design_berths.csv: {cache: false}
      - reports/tables/design_exceedances.csv: {cache: false}
      - reports/tables/yamase.csv: {cache: false}
      - reports/tables/fender_designs.csv: {cache: false}
      - reports/tables/fender_factors.csv: {cache: false}
      - reports/tables/fender_monte_carlo.csv: {cache: false}
      - reports/tables/fender_conventional.csv: {cache: false}
      - reports/tables/fender_curves.csv: {cache: false}
      - reports/tables/fender_skipped.csv: {cache: false}

  compare_publications:
    cmd: python -m stages.compare_publications
    deps:
      - stages/compare_publications.py
      - requirements.txt
      - berthing/_language
      - berthing/_config
      - berthing/_stats
      - berthing/_tables
      - berthing/_engineering
      - berthing/_dataset
      - berthing/_model
      - berthing/_analysis
      - berthing/_publications
      - data/published
      - data/proofread
      - data/interim/publications.json # so that it waits for `validate`
    outs:
      - .receipts/compare_publications.json: {persist: true}
      - reports/tables/reproduction.csv: {cache: false}
      - reports/tables/note170_cargo.csv: {cache: false}
      - reports/tables/note170_energy.csv: {cache: false}
      - reports/tables/note170_findings.csv: {cache: false}
      - reports/tables/note170_links.csv: {cache: false}
      - reports/tables/pier_displacements.csv: {cache: false}
      - reports/tables/pier_periods.csv: {cache: false}
      - reports/tables/dimension_fits.csv: {cache: false}
      - reports/dictionary.csv: {cache: false, persist: true} # tables are read by it

  draw_figures:
    cmd: python -m stages.draw_figures
    deps:
      - stages/draw_figures.py
      - requirements.txt
      - berthing/_language
      - berthing/_config
      - berthing/_stats
      - berthing/_tables
      - berthing/_engineering
      - berthing/_dataset
      - berthing/_model
      - berthing/_analysis
      - berthing/_report
      - data/interim/berthings.parquet
      - data/interim/blocks.json
      - data/interim/selected.json # has the names of a study's own conditions
      - data/published
      - data/proofread
      - reports/dictionary.csv
      - reports/model.json
      - reports/tables
    params: [coverages, ship_types, selection, fits, design, bins, tests, figures]
    outs:
      - .receipts/draw_figures.json: {persist: true}
      - reports/figures

  # Runs last and depends on everything, because its checksums vouch for the whole run.
  write_report:
    cmd: python -m stages.write_report
    deps:
      - stages
      - requirements.txt
      - berthing
      - params.yaml
      - data/raw
      - data/recipes
      - data/published
      - data/proofread
      - data/design
      - .receipts
      - data/interim/campaigns.json
      - data/interim/publications.json
      - data/processed/measurements.csv
      - reports/dictionary.csv
      - reports/model.json
      - reports/tables
      - reports/figures
    outs:
      - reports/index.html
      - reports/index.ja.html
      - reports/appendix.html
      - reports/appendix.ja.html
      - reports/design.html
      - reports/design.ja.html
      - reports/committee.xlsx
      - reports/committee.ja.xlsx
      - reports/provenance.json: {cache: false}

plots:
  - Measured velocity against deadweight:
      template: scatter
      x: dwt
      y: {data/processed/measurements.csv: velocity_m_s}
  - Coverage of the measured berths' design velocities:
      template: bar_horizontal
      x: coverage
      y: {reports/tables/design_berths.csv: berth}
  - reports/figures/velocity_curves.svg
