"""Set every printed result beside ours, and describe the result tables. No dataset is read."""

from berthing._config.files import write_file
from berthing._publications import note170, note170_records, pari2021, pier_checks
from berthing._publications.catalogue import all_tables
from berthing._publications.ledger import Reproduction, load_reasons, reproduction
from berthing._publications.nagao2003 import compare_nagao2003
from berthing._publications.note864 import compare_note864
from berthing._publications.ueda2000 import compare_ueda2000
from berthing._tables.dictionary import DICTIONARY, dictionary_csv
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
            note170.Note170Finding: note170.findings(),
            note170_records.Note170Cargo: note170_records.cargo_records(),
            note170_records.Note170Energy: note170_records.energy_records(),
            note170_records.Note170Link: note170_records.links(),
            pier_checks.PierDisplacement: displacements,
            pier_checks.PierPeriod: pier_checks.pier_periods(displacements),
            pari2021.DimensionRegression: pari2021.dimension_fits(),
        }
    )
    write_file(DICTIONARY, dictionary_csv(all_tables().values()))


if __name__ == "__main__":
    run_stage(main)
