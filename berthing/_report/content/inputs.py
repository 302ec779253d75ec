"""The results that the pages and the workbooks are both made from."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import pandas as pd

from berthing._config.params import Params, load_params
from berthing._config.tonnage import ALL
from berthing._dataset.checked import Checked
from berthing._dataset.processed import read_measurements
from berthing._model.loading import load_model
from berthing._model.stored import Model, round_sizes
from berthing._tables.csv_files import Row, records
from berthing._tables.results import declared, read_table


@dataclass(frozen=True)
class Inputs:
    version: str
    params: Params
    model: Model
    tables: dict[str, pd.DataFrame]
    _rows: dict[str, list[Row]] = field(default_factory=dict)

    def rows(self, table: str) -> list[Row]:
        """Every caller gets the same rows, so none may change them."""
        if table not in self._rows:
            self._rows[table] = records(self.tables[table])
        return self._rows[table]

    @cached_property
    def measurements(self) -> pd.DataFrame:
        """As they are published."""
        return read_measurements(Path())

    @cached_property
    def checked(self) -> Checked:
        return Checked(self.rows("proofreading"), self.rows("checked_rows"))

    def withholds(self, *columns: str) -> bool:
        """A withheld column is empty, and must not be reported as never recorded."""
        return not set(columns).isdisjoint(self.params.publish.withhold)

    @cached_property
    def all_velocities(self) -> dict[str, dict[float, list[Row]]]:
        """The design velocities of each coverage, by group and size."""
        found: dict[str, dict[float, list[Row]]] = {}
        for row in self.rows("design_velocities"):
            found.setdefault(row["group"], {}).setdefault(row["size"], []).append(row)
        return found

    @cached_property
    def velocities(self) -> dict[str, dict[float, list[Row]]]:
        """The same at the few sizes that a page shows."""
        return {
            name: {size: by_size[size] for size in round_sizes(*self.model.groups[name].sizes)}
            for name, by_size in self.all_velocities.items()
        }

    @property
    def fitted_types(self) -> list[str]:
        return [name for name in self.velocities if name != ALL]

    def leads(self, coverage: float) -> bool:
        """Whether this is the design coverage, to the digits that the tables keep."""
        return f"{coverage:.6g}" == f"{self.params.design.coverage:.6g}"

    def leading(self, group: str, *, all_sizes: bool = False) -> list[Row]:
        velocities = self.all_velocities if all_sizes else self.velocities
        return [
            row
            for rows in velocities[group].values()
            for row in rows
            if self.leads(row["coverage"])
        ]


def load_inputs(version: str) -> Inputs:
    tables = {name: read_table(name) for name in declared(Path())}
    return Inputs(version, load_params(), load_model(), tables)
