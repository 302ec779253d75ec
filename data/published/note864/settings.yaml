# Note 864's own settings. The comparison with the note uses these, never params.yaml.
format_version: 1
coverages: [50, 75, 90, 95, 98, 99]
ship_types: # Tables 9 and 10
  container: {size_index: dwt, gt_per_dwt: 0.882}
  cargo: {size_index: dwt, gt_per_dwt: 0.529, displacement_per_dwt: 1.139}
  bulk: {size_index: dwt, gt_per_dwt: 0.529}
  tanker: {size_index: dwt, gt_per_dwt: 0.535}
  lng: {size_index: gt, gt_per_dwt: 1.370}
  ferry: {size_index: gt, gt_per_dwt: 2.146, displacement_per_gt: 1.052}
  car_carrier: {size_index: gt, gt_per_dwt: 1.241}
size_errata: # the evidence is in data/raw/otani-1974/corrections.yaml
  - {ship_type: tanker, number: 28, old: 163824, new: 183824}
