"""Carry a study's own stages, plots and settings in dvc.yaml over an upgrade."""

import io
import json
from typing import Any

from ruamel.yaml import YAML

from berthing._config import paths
from berthing._config.records import parse_yaml
from berthing._provenance.fingerprints import short_checksum


def _entries(pipeline: dict[str, Any]) -> dict[str, Any]:
    """Each stage and plot by `section/name`, and any other section whole."""
    entries: dict[str, Any] = {}
    for section, content in pipeline.items():
        if section == "stages":
            entries |= {f"stages/{name}": stage for name, stage in content.items()}
        elif section == "plots":
            for plot in content:
                entries[f"plots/{plot if isinstance(plot, str) else next(iter(plot))}"] = plot
        else:
            entries[section] = content
    return entries


def entry_checksums(text: bytes) -> dict[str, str]:
    """By meaning, since `dvc stage add` lays the whole file out anew."""
    entries = _entries(parse_yaml(text, paths.PIPELINE.name) or {})
    return {key: short_checksum([json.dumps(entry)]) for key, entry in entries.items()}


def _put(pipeline: dict[str, Any], key: str, entry: Any) -> None:
    """In place of the entry of that key, or else after the others of its section."""
    section, _, name = key.partition("/")
    former = _entries(pipeline).get(key)
    if section == "stages":
        pipeline[section][name] = entry
    elif section != "plots":
        pipeline[section] = entry
    elif former is None:
        pipeline[section].append(entry)
    else:
        pipeline[section][pipeline[section].index(former)] = entry


def merged(new: bytes, present: bytes, copied: dict[str, str]) -> tuple[bytes, list[str]]:
    """The new dvc.yaml with the user's entries, and the entries that both have changed."""
    wanted = entry_checksums(new)
    have = entry_checksums(present)
    own = [key for key in have if have[key] not in (copied.get(key), wanted.get(key))]
    clashing = [key for key in own if key in wanted and wanted[key] != copied.get(key)]
    if clashing or not own:
        return new, clashing

    yaml = YAML()
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.width = 1000
    yaml.preserve_quotes = True
    pipeline = yaml.load(new)
    theirs = _entries(yaml.load(present))
    for key in own:
        _put(pipeline, key, theirs[key])
    stream = io.StringIO()
    yaml.dump(pipeline, stream)
    return stream.getvalue().encode("utf-8"), []
