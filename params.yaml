# Every setting of the pipeline. After a change, run `berthing repro`.
format_version: 1

# Percent of berthings that a design velocity covers. Each gets a curve.
coverages: [50, 75, 90, 95, 98, 99]

# Folders of data/raw to leave out.
exclude_campaigns: []

selection:
  # Direction of the measured velocity: toward the quay, along the ship's axis, or not stated.
  directions: [normal, longitudinal, unknown]
  # false leaves out the rows whose values were read from a graph.
  include_read_from_graph: true
  # A type's fit never mixes the two directions. One that has both keeps `normal`, with the
  # unknown ones, unless it is given `longitudinal` or `both` here. The all-type fit keeps both.
  type_directions: {ferry: longitudinal}
  # Further keys, none of them set: min_dwt, max_dwt, from_year, to_year (limits are inclusive),
  # instruments, exclude_berths, exclude_campaigns, and conditions such as
  # where: {loading: ballast, thruster: true, wind_m_s: {max: 8}}.
  # docs/revising-the-standard.md explains them.

# Proposals, set beside the main result. Each changes the keys of `selection` that it names. It may
# give its own `coverage`, or `steps` in m/s up to and including each size, such as
# table: {steps: {container: {10000: 0.20, 50000: 0.15, 200000: 0.12}}}
candidates:
  large_ships: {min_dwt: 30000}
  since_2000: {from_year: 2000}
  laser: {instruments: [laser]}

# What your surveys record besides the shipped conditions, such as
# night: {kind: yes_no, headers: [夜間]}. The kinds are number, yes_no and levels.
# conditions:

# size_index is the tonnage that a type is fitted on. The factors are Note 864's Table 10;
# roro, lpg, passenger and the international GT are from NILIM Research Report 28, Table 7-1.
# A row outside a plausible range is refused. The ranges are ours, set to catch slips of unit.
ship_types:
  container:
    size_index: dwt
    gt_per_dwt: 0.882
    displacement_per_dwt: 1.344
    plausible_dwt: [500, 300000]
    plausible_velocity_m_s: [0.001, 0.6]
  cargo:
    size_index: dwt
    gt_per_dwt: 0.529
    displacement_per_dwt: 1.139
    plausible_dwt: [200, 150000]
    plausible_velocity_m_s: [0.001, 0.8]
  bulk:
    size_index: dwt
    gt_per_dwt: 0.529
    displacement_per_dwt: 1.139
    plausible_dwt: [500, 450000]
    plausible_velocity_m_s: [0.001, 0.6]
  tanker:
    size_index: dwt
    gt_per_dwt: 0.535
    displacement_per_dwt: 1.138
    plausible_dwt: [400, 600000]
    plausible_velocity_m_s: [0.001, 0.6]
  lng:
    size_index: gt
    gt_per_dwt: 1.370
    displacement_per_gt: 1.015
    plausible_dwt: [500, 200000]
    plausible_velocity_m_s: [0.001, 0.6]
  ferry:
    size_index: gt
    gt_per_dwt: 2.146
    displacement_per_gt: 1.052
    plausible_dwt: [50, 45000]
    plausible_velocity_m_s: [0.001, 0.8]
  car_carrier:
    size_index: gt
    gt_per_dwt: 1.241 # Japanese domestic GT, which the fit uses
    international_gt_per_dwt: 2.7144
    displacement_per_gt: 0.652 # per international GT
    plausible_dwt: [200, 60000]
    plausible_velocity_m_s: [0.001, 0.6]
  roro:
    size_index: gt
    gt_per_dwt: 1.7689
    plausible_dwt: [200, 70000]
    plausible_velocity_m_s: [0.001, 0.8]
  lpg:
    size_index: gt
    gt_per_dwt: 0.8447
    plausible_dwt: [200, 100000]
    plausible_velocity_m_s: [0.001, 0.6]
  passenger:
    size_index: gt
    gt_per_dwt: 8.9393
    plausible_dwt: [30, 30000]
    plausible_velocity_m_s: [0.001, 0.8]

fits:
  min_rows: 3 # a smaller group gets no fit
  min_rows_for_slope: 5 # a smaller group gets a lognormal without a slope
  min_size_ratio: 1.5 # so does one whose largest size over its smallest is below this
  min_berths: 3 # a type with fewer (or than 3) borrows how much berths differ from all types
  few_rows: 50 # answers warn below this many rows
  few_berths: 10 # and below this many berths

design:
  coverage: 95 # the coverage that the report leads with
  confidence: 95 # of upper bounds and intervals
  tail_coverages: [99.9, 99.98] # added to `coverages` where distributions are compared

# What `berthing design`, `berthing project` and the design page assume where nothing is given.
design_sheet:
  angle_deg: 5 # between the ship's side and the quay; KDS 64 10 10:2024 gives 0 to 10
  fender_spacing_m: 10 # at a quay; KDS 64 55 50, 4.2.1, gives 5 to 20
  parallel_ratio_full: 0.5 # the parallel side over Lpp, of a full hull
  parallel_ratio_fine: 0.3333333333333333 # and of a fine one: 1/3
  softness: 1 # Cs
  berth_configuration: 1 # Cc
  water_density_t_m3: 1.025
  abnormal_factor: 1 # multiplies the required energy; PIANC's method takes its own, if larger
  absorption_factor: 0.9 # a fender absorbs this share of its catalogue energy
  reaction_factor: 1.1 # and pushes with this many times its catalogue reaction
  friction: 0.25 # shear over reaction
  contact_from_bow_per_lpp: 0.25 # PIANC's method only
  underkeel_per_draft: 0.1 # PIANC's method only; up to 0.1 gives its largest Cm
  # The first is a floor under the displacement. Above the second, the displacement is asked for.
  usual_block_coefficients: [0.45, 0.9]
  compared_candidates: [since_2000] # these stand among a sheet's velocities to compare
  # The default velocity is the type's curve, but no less than this, or than its type's own below.
  least_velocity: {m_s: 0.10, source: "KDS 64 10 10, 4.1.2.2"}
  ship_types: # docs/design-methods.md has every key, and how to add a type
    tanker:
      least_velocity: {m_s: 0.15, source: "KDS 64 75 00, 4.1.5.2"}
      dolphins_from_dwt: 100000 # KDS 64 75 00, 4.2.2.1
    lng:
      least_velocity: {m_s: 0.15, source: the design of the one berth in Note 864}
      dolphins_from_dwt: 0

# Classes of the normalised velocity V* = V / V50, and of size. Each includes its lower edge.
bins:
  histogram_width: 0.2
  chi_square_edges: # Note 864, Table 23
    default: [0.5, 1.0, 1.5, 2.0]
    container: [0.5, 1.0, 1.5, 2.0, 2.5]
    bulk: [0.5, 1.0, 1.5, 2.0, 2.5, 3.0]
    tanker: [0.51, 1.02, 1.53, 2.04]
  size_bands: # Note 864, Tables 20 and 27. They also divide the angles
    container: [25000, 55000]
    cargo: [12000]
    bulk: [178500] # the note prints 140000, but its counts need this edge
    tanker: [150000]
    ferry: [3800]
    car_carrier: [18000]
    all: [11000, 35000, 105000]

tests:
  significance_levels: [1, 5] # percent
  draws: 1999 # of the bootstrap; a p-value near 5% is then good to about 0.5 points
  seed: 864
  min_rows: 8 # a smaller group is not tested
  max_rows: 3000 # a larger group is bootstrapped on a seeded sample of this many rows

fender:
  draws: 1000000 # of Monte Carlo; 1.8% relative error at a probability of 0.003
  seed: 2000
  allowed_exceedance: 0.01 # per berthing
  berthings_per_year: 100 # an assumption, for the probability over a service life
  service_life_years: 20
  cases: # the published designs are checked with each of these velocity models
    - {ship_type: container}
    - {ship_type: container, distribution: weibull}
    - {ship_type: container, berth: J1}
    - {ship_type: container, berth: J2}
    - {ship_type: cargo}

figures:
  png_dpi: 200
  max_points: 700 # a panel with more rows shows a seeded sample, and the fastest berthings

# How the results are cited, and the columns to keep from all that is made for others. Every key is
# optional, and docs/publishing.md explains them.
# publish:
#   title: Berthing velocities in the ports of Japan
#   authors: [Your institute]
#   doi: 10.5281/zenodo.1234567
#   licence: CC-BY-4.0
#   withhold: [ship_name]
