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


def merged(new: bytes, present: bytes, copied: dict[str, str]) -> tuple[bytes, list[str]]:
    """The new dvc.yaml with the user's entries, and the entries that both have changed."""
    wanted, have = entry_checksums(new), entry_checksums(present)
    own = [key for key in have if have[key] not in (copied.get(key), wanted.get(key))]
    clashing = [key for key in own if key in wanted and wanted[key] != copied.get(key)]
    if clashing or not own:
        return new, clashing

    yaml = YAML()
    yaml.indent(mapping=2, sequence=4, offset=2)
    yaml.width, yaml.preserve_quotes = 1000, True
    pipeline, theirs = yaml.load(new), _entries(yaml.load(present))
    ours = _entries(pipeline)
    for key in own:
        section, _, name = key.partition("/")
        if section == "stages":
            pipeline[section][name] = theirs[key]
        elif section != "plots":
            pipeline[section] = theirs[key]
        elif key in ours:
            pipeline[section][pipeline[section].index(ours[key])] = theirs[key]
        else:
            pipeline[section].append(theirs[key])
    stream = io.StringIO()
    yaml.dump(pipeline, stream)
    return stream.getvalue().encode("utf-8"), []
