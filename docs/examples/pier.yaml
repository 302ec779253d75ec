# A made-up pier, to show the format. Units are in the names.
format_version: 1
weight_kn: 15000
fender_reaction_kn: 600
toe_height_m: 14 # from the pile heads down to the toe of the slope; leave out for a level bed
fixity: virtual_seabed_plus_inverse_beta # the one that the answer leads with
piles:
  # For the soil give one of blow_count, subgrade_reaction_kn_m3 and inverse_beta_m.
  - {count: 6, diameter_m: 1.0, rigidity_kn_m2: 1000000, height_m: 12, blow_count: 10}
  - {count: 6, diameter_m: 1.0, rigidity_kn_m2: 1000000, height_m: 6, blow_count: 10}
