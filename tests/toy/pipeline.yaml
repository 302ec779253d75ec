# The shape of the real pipeline, run by the same code, with stages that take no time.
# Under the name dvc.yaml, DVC would take it for a part of this project.
stages:
  gather:
    cmd: python -m stages.gather
    deps: [stages/gather.py, data/raw]
    outs:
      - .receipts/gather.json: {persist: true}
      - data/interim/rows.txt
  count:
    cmd: python -m stages.count
    deps: [stages/count.py, data/interim/rows.txt]
    params: [fits]
    outs:
      - .receipts/count.json: {persist: true}
      - reports/tables/count.csv: {cache: false}
      - reports/figures
  send:
    cmd: python -m stages.send
    deps: [stages, berthing, params.yaml, data/raw, .receipts, reports/tables, reports/figures]
    outs:
      - reports/index.html
      - reports/provenance.json: {cache: false}
