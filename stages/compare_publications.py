"""Set every printed result beside ours. Reads the publications only, never the dataset."""

from berthing._publications import note170, note170_records, pari2021, pier_checks
from berthing._publications.ledger import load_reasons, reproduction
from berthing._publications.nagao2003 import compare_nagao2003
from berthing._publications.note864 import compare_note864
from berthing._publications.ueda2000 import compare_ueda2000
from berthing._tables.publications import (
    DimensionRegression,
    Note170Cargo,
    Note170Energy,
    Note170Finding,
    Note170Link,
    PierDisplacement,
    PierPeriod,
    Reproduction,
)
from berthing._tables.results import write_tables
from stages import run_stage


def main() -> None:
    ledgers = [
        compare_note864(),
        note170.compare_note170(),
        compare_ueda2000(),
        compare_nagao2003(),
        pari2021.compare_pari2021(),
    ]
    displacements = pier_checks.pier_displacements()
    write_tables(
        {
            Reproduction: reproduction(ledgers, load_reasons()),
            Note170Cargo: note170_records.cargo_records(),
            Note170Energy: note170_records.energy_records(),
            Note170Finding: note170.findings(),
            Note170Link: note170_records.links(),
            PierDisplacement: displacements,
            PierPeriod: pier_checks.pier_periods(displacements),
            DimensionRegression: pari2021.dimension_fits(),
        }
    )


if __name__ == "__main__":
    run_stage(main)
