"""DVC rewrites dvc.lock after every stage, with a parser in Python that keeps comments.

That took a sixth of a rebuild. The lock has no comments, and the parser in C gives the same text.
"""

from collections import OrderedDict
from collections.abc import Iterator
from contextlib import contextmanager
from io import StringIO
from pathlib import Path
from typing import Any

from dvc import dvcfile
from dvc.utils.serialize import dump_yaml, load_yaml, modify_yaml
from ruamel.yaml import YAML
from ruamel.yaml.representer import RepresenterError, SafeRepresenter

from berthing._files.whole import write_file


class _InOrder(SafeRepresenter):
    """DVC's entries are ordered dictionaries, to be written as plain ones."""


_InOrder.add_representer(OrderedDict, SafeRepresenter.represent_dict)


@contextmanager
def _modify(path: str, fs: Any = None) -> Iterator[Any]:
    file = Path(path)
    if file.name != "dvc.lock":
        with modify_yaml(path, fs=fs) as data:
            yield data
        return
    data = load_yaml(path, fs=fs) if file.is_file() else {}
    yield data
    yaml, text = YAML(typ="safe"), StringIO()
    yaml.Representer, yaml.default_flow_style = _InOrder, False
    yaml.sort_base_mapping_type_on_output = False  # type: ignore[assignment]
    try:
        yaml.dump(data, text)
    except RepresenterError:  # an own stage's parameter may be of any type
        dump_yaml(path, data, fs=fs)
    else:
        write_file(file, text.getvalue())


def write_lock_quickly() -> None:
    """For this process only."""
    dvcfile.modify_yaml = _modify
