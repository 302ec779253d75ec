"""The report as one self-contained page per language."""

import base64
import gzip
import re
from functools import cache, partial
from pathlib import Path
from typing import Any

import jinja2

from berthing._config import paths
from berthing._config.files import read_json
from berthing._config.records import read_yaml
from berthing._config.tonnage import ALL
from berthing._config.unusual import unusual_settings
from berthing._dataset.processed import read_measurements
from berthing._language.known import known
from berthing._language.names import candidate_name, name_of
from berthing._language.numbers import number
from berthing._language.text import LANGUAGES, listed, say, suffixed, translated
from berthing._publications.ledger import load_reasons
from berthing._report import (
    angle_tables,
    berth_tables,
    candidate_tables,
    condition_tables,
    selection_tables,
    velocity_tables,
)
from berthing._report.findings import findings
from berthing._report.inputs import Inputs
from berthing._report.limits import HELD_NOTE, evidence, limits
from berthing._report.source_tables import reproduction_tables, worded_rows
from berthing._report.table import (
    WITHHELD_NOTE,
    mark_notes,
    marked_bound,
    marked_size,
    marked_velocity,
    plain_table,
    shown,
)
from berthing._tables.csv_files import Row, records, to_csv

MAX_TABLE_ROWS = 500
_MOST_PACKED_BYTES = 1_000_000  # keeps the page small enough to mail


def file_name(stem: str, language: str, suffix: str = ".html") -> str:
    return suffixed(stem, language) + suffix


def _stages_by_output() -> dict[str, str]:
    return {
        path: name
        for name, stage in read_yaml(Path("dvc.yaml"))["stages"].items()
        for output in stage.get("outs", [])
        for path in ([output] if isinstance(output, str) else output)
    }


def _packed_measurements() -> dict[str, Any]:
    """The dataset's CSV, compressed. Of a very large one, every k-th row."""
    csv = paths.MEASUREMENTS_CSV.read_bytes()
    step = 1
    packed = gzip.compress(csv, 6, mtime=0)
    while len(packed) > _MOST_PACKED_BYTES:
        step *= 1 + len(packed) // _MOST_PACKED_BYTES
        sample = to_csv(read_measurements(Path()).iloc[::step], digits=9)
        packed = gzip.compress(sample.encode("utf-8"), 6, mtime=0)
    packed = packed[:9] + b"\xff" + packed[10:]  # gzip's header would name the operating system
    return {"base64": base64.b64encode(packed).decode("ascii"), "step": step}


def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=jinja2.pass_context(
            lambda context, value: translated(value, context.parent["language"])
        ),
    )
    environment.filters |= {"number": number, "shown": shown, "known": known}
    return environment


def _helpers(inputs: Inputs) -> dict[str, Any]:
    """What the templates call."""
    worded = worded_rows(inputs)

    @cache
    def rows_of(source: str) -> list[Row]:
        return worded.get(source) or records(inputs.tables[source].head(MAX_TABLE_ROWS + 1))

    return {
        "say": say,
        "name": name_of,
        "names": lambda codes: listed(map(name_of, codes)),
        "candidate_name": candidate_name,
        "listed": listed,
        "file_name": file_name,
        "embed": _embedded_figure,
        "has_figure": lambda name: (paths.FIGURES / name).exists(),
        "rows_of": rows_of,
        "plain_table": plain_table,
        "mark_notes": mark_notes,
        "marked_bound": partial(marked_bound, inputs.model),
        "marked_size": partial(marked_size, inputs.model),
        "marked_velocity": marked_velocity,
        "velocity_tables": velocity_tables,
        "candidate_tables": candidate_tables,
        "berth_tables": berth_tables,
        "condition_tables": condition_tables,
        "angle_tables": angle_tables,
        "selection_tables": selection_tables,
    }


def render_pages(inputs: Inputs, fingerprints: dict[str, str]) -> dict[str, str]:
    model = inputs.model
    reasons = load_reasons()
    types = [name for name in inputs.velocities if name != ALL]
    shared = _helpers(inputs) | {
        "inputs": inputs,
        "params": inputs.params,
        "model": model,
        "tables": inputs.tables,
        "found": findings(inputs.tables, inputs.params),
        "margins": evidence(inputs),
        "limits": limits(inputs, types),
        "stages": _stages_by_output(),
        "fingerprints": fingerprints,
        "measurements": _packed_measurements(),
        "publications": read_json(paths.VALIDATED_PUBLICATIONS),
        "input_warnings": read_json(paths.VALIDATED_RECORDS)["warnings"],
        "max_table_rows": MAX_TABLE_ROWS,
        "held_note": HELD_NOTE,
        "withheld_note": WITHHELD_NOTE,
        "unusual_settings": unusual_settings(inputs.params),
    }
    template = _environment().get_template("page.html")
    pages = {}
    for language in LANGUAGES:
        page = template.render(
            shared,
            language=language,
            numbers=jinja2.utils.Namespace(figure=0, table=0),
            type_names=translated({code: name_of(code) for code in model.tonnages}, language),
            reproduction=reproduction_tables(
                inputs, {cause: getattr(one, language) for cause, one in reasons.items()}
            ),
        )
        # A browser shows a line break as a space, which Japanese sentences do not take.
        pages[file_name("index", language)] = re.sub("。[\n ]", "。", page)
        pages[file_name("appendix", language)] = pages[file_name("index", language)]
    return pages


def _embedded_figure(name: str) -> str:
    svg = (paths.FIGURES / name).read_bytes()
    return f"data:image/svg+xml;base64,{base64.b64encode(svg).decode('ascii')}"
