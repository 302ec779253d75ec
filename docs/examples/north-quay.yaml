# A made-up quay. `berthing project FILE --new` writes a fuller example, with every key.
format_version: 1
project: North quay
revisions:
  - {mark: A, date: 2026-04-01, by: "", checked_by: "", note: First issue}
fender_spacing: 12
ships:
  - {name: largest, ship_type: container, dwt: 50000, hull_pressure_kpa: 250}
  - {name: in ballast, ship_type: bulk, dwt: 30000, loading: ballast, displacement: 17000, draft: 5.5, velocity: 0.15}
fenders: fenders.csv
factors:
  energy: {angle: 0.97, temperature: 0.95}
  reaction: {temperature: 1.08, speed: 1.05}
panel: {width_m: 2.5, height_m: 3.0}
limits: {reaction_kn: 2000}
