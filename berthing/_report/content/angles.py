"""The berthing angles and the two contacts, each with its finding in words."""

from collections.abc import Iterator
from dataclasses import replace

from berthing._config.tonnage import ALL
from berthing._language.names import name_of
from berthing._language.numbers import number
from berthing._language.text import say
from berthing._model.angles import FEW_ANGLES
from berthing._report.content.inputs import Inputs
from berthing._report.content.table import Table, plain_table
from berthing._tables.csv_files import Row


def _whole_groups(inputs: Inputs) -> dict[str, Row]:
    rows = inputs.rows("angles")
    return {
        row["group"]: row for row in rows if row["size_from"] is None and row["size_to"] is None
    }


def _angle_remarks(inputs: Inputs) -> Iterator[str]:
    yield say(
        "Angles are magnitudes. The figures describe these rows, and carry no confidence. Fewer "
        "than {count} rows get no 95% point.",
        count=FEW_ANGLES,
    )
    for name, row in _whole_groups(inputs).items():
        if name != ALL and not row["max_deg"]:
            yield say(
                "All {n} angles of {name} are recorded as 0, which lowers the all-type figures.",
                n=row["n"],
                name=name_of(name),
            )


def _angles(inputs: Inputs, sizes: str, rows: list[Row], title: str = "") -> Table:
    names = f"group {sizes} n n_sites median_deg p95_deg max_deg assumed_deg n_above above_percent"
    remarks = list(_angle_remarks(inputs))
    return plain_table("angles", names, rows, title, remarks, merged="group size_index")


def by_type(inputs: Inputs) -> Table:
    rows = list(_whole_groups(inputs).values())
    return _angles(inputs, "", rows, say("Berthing angles by ship type"))


def by_size(inputs: Inputs) -> Table:
    table = _angles(inputs, "size_index size_from size_to", inputs.rows("angles"))
    return replace(table, remarks=[*table.remarks, say("A row without size limits has all sizes.")])


def finding(inputs: Inputs) -> Iterator[str]:
    groups = _whole_groups(inputs)
    if (pooled := groups.pop(ALL, None)) is None:
        unrecorded = say("No berthing angle was recorded.")
        yield say("The angles are withheld.") if inputs.withholds("angle_deg") else unrecorded
        return
    yield say(
        "The {assumed}° that a design assumes is exceeded by {above} of {n} measured angles "
        "({share}%). The largest is {largest}°.",
        n=number(pooled["n"], "count"),
        above=pooled["n_above"],
        share=number(pooled["above_percent"], 1),
        assumed=number(pooled["assumed_deg"], "exact"),
        largest=number(pooled["max_deg"], 1),
    )
    if with_point := [row for row in groups.values() if row["p95_deg"] is not None]:
        widest = max(with_point, key=lambda row: row["p95_deg"])
        yield say(
            "Among the ship types with {count} angles or more, the 95% point is highest for "
            "{name}, at {angle}°. These rows support no design angle below that.",
            angle=number(widest["p95_deg"], 1),
            count=FEW_ANGLES,
            name=name_of(widest["group"]),
        )


def contacts(inputs: Inputs) -> Table:
    names = "group n n_final_faster final_faster_percent median_ratio mean_ratio"
    remark = say("The berthing velocity is the larger of the first and the final contact's.")
    return plain_table("contacts", names, inputs.rows("contacts"), remarks=[remark])


def contact_finding(inputs: Inputs) -> Iterator[str]:
    pooled = next((row for row in inputs.rows("contacts") if row["group"] == ALL), None)
    if inputs.withholds("first_contact_m_s", "final_contact_m_s"):
        yield say("The contacts' own velocities are withheld.")
        return
    if pooled is None:
        yield say("No berthing records both its first and its final contact.")
        return
    yield say(
        "In {count} of the {n} berthings that record both contacts, the final one is the faster.",
        count=pooled["n_final_faster"],
        n=number(pooled["n"], "count"),
    )
    if pooled["n_final_faster"]:
        yield say("A survey of first contacts alone therefore reads low.")
