"""The report as one self-contained page per language."""

import base64
import gzip
from pathlib import Path
from typing import Any

import jinja2

from berthing._comparison.ledger import load_reasons
from berthing._dataset.processed import read_measurements
from berthing._files import paths
from berthing._files.records import read_yaml
from berthing._files.whole import read_json
from berthing._model.loading import load_model
from berthing._params.schema import load_params
from berthing._report.findings import findings, reproduction_views
from berthing._report.formats import MAX_TABLE_ROWS, view
from berthing._tables.csv_files import records, to_csv
from berthing._tables.results import read_tables
from berthing._words.names import name_of
from berthing._words.numbers import number
from berthing._words.text import LANGUAGES, listed, say, suffixed, translated

_MOST_PACKED_BYTES = 1_000_000  # keeps the page small enough to mail


def file_name(stem: str, language: str) -> str:
    return suffixed(stem, language) + ".html"


def _stages_by_output() -> dict[str, str]:
    return {
        path: name
        for name, stage in read_yaml(Path("dvc.yaml"))["stages"].items()
        for output in stage.get("outs", [])
        for path in ([output] if isinstance(output, str) else output)
    }


def _packed_measurements() -> dict[str, Any]:
    """The dataset's CSV, compressed. Of a very large one, every k-th row."""
    csv, step = paths.MEASUREMENTS_CSV.read_bytes(), 1
    packed = gzip.compress(csv, 6, mtime=0)
    while len(packed) > _MOST_PACKED_BYTES:
        step *= 1 + len(packed) // _MOST_PACKED_BYTES
        sample = to_csv(read_measurements(Path()).iloc[::step], digits=9)
        packed = gzip.compress(sample.encode("utf-8"), 6, mtime=0)
    return {"base64": base64.b64encode(packed).decode("ascii"), "step": step}


def render_pages(fingerprints: dict[str, str]) -> dict[str, str]:
    params, model, tables, reasons = load_params(), load_model(), read_tables(), load_reasons()
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=jinja2.pass_context(lambda context, value: translated(value, context["language"])),
    )
    environment.filters |= {"number": number, "records": records}
    shared = {
        "params": params,
        "model": model,
        "tables": tables,
        "found": findings(tables, params),
        "stages": _stages_by_output(),
        "fingerprints": fingerprints,
        "measurements": _packed_measurements(),
        "publications": read_json(paths.VALIDATED_PUBLICATIONS),
        "input_warnings": read_json(paths.VALIDATED_RECORDS)["warnings"],
        "max_table_rows": MAX_TABLE_ROWS,
        "file_name": file_name,
    }
    template, pages = environment.get_template("page.html"), {}
    for language in LANGUAGES:
        pages[file_name("index", language)] = template.render(
            shared,
            language=language,
            say=say,
            name=name_of,
            names=lambda codes: listed(map(name_of, codes)),
            view=view,
            type_names=translated({code: name_of(code) for code in model.tonnages}, language),
            reproduction=reproduction_views(tables["reproduction"], reasons, language),
            embed=_embedded_figure,
        )
    return pages


def _embedded_figure(name: str) -> str:
    svg = (paths.FIGURES / name).read_bytes()
    return f"data:image/svg+xml;base64,{base64.b64encode(svg).decode('ascii')}"
