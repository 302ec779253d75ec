"""Normal against lognormal: one verdict for each group, and what the choice is worth."""

from collections.abc import Iterator
from typing import NamedTuple

from berthing._language.names import name_of
from berthing._language.numbers import number
from berthing._language.text import listed, say
from berthing._report.content.inputs import Inputs
from berthing._report.content.table import Column, Table, column, sources_of

_RIVALS = ("lognormal", "normal")
_TIED_AIC = 2
# By whether a test rejects the lognormal, and whether one rejects the normal.
_VERDICTS = {
    (False, True): (name_of("lognormal"), say("The tests reject only the normal for: {names}.")),
    (True, False): (name_of("normal"), say("The tests reject only the lognormal for: {names}.")),
    (True, True): (say("Neither fits"), say("The tests reject both for: {names}.")),
    (False, False): (say("Either fits"), say("The tests reject neither for: {names}.")),
}
_UNTESTED = say("Too few rows to test")


class _Compared(NamedTuple):
    """One group. `rejections` says of each test that could be made whether it rejects."""

    name: str
    n: int
    rejections: dict[str, list[bool]]
    aic_above_best: dict[str, float]

    @property
    def rejected(self) -> tuple[bool, bool] | None:
        lognormal, normal = (self.rejections[family] for family in _RIVALS)
        return (any(lognormal), any(normal)) if lognormal and normal else None

    @property
    def lognormal_lead(self) -> float | None:
        aic = self.aic_above_best
        return aic["normal"] - aic["lognormal"] if aic.keys() >= set(_RIVALS) else None

    @property
    def best(self) -> str | None:
        return min(self.aic_above_best, key=self.aic_above_best.__getitem__, default=None)


def _level(inputs: Inputs) -> float:
    return max(inputs.params.tests.significance_levels)


def _rejections(inputs: Inputs, name: str, family: str) -> list[bool]:
    return [
        row["calibrated"] == "rejected"
        for row in inputs.rows("verdicts")
        if (row["group"], row["distribution"], row["significance"])
        == (name, family, _level(inputs))
        and row["calibrated"] != "not_testable"
    ]


def _compared(inputs: Inputs) -> list[_Compared]:
    return [
        _Compared(
            name,
            group.n - group.n_from_summary,
            {family: _rejections(inputs, name, family) for family in _RIVALS},
            {
                row["distribution"]: row["aic_above_best"]
                for row in inputs.rows("distributions")
                if row["group"] == name
            },
        )
        for name, group in inputs.model.groups.items()
    ]


def _spreads(inputs: Inputs) -> dict[float, dict[str, float]]:
    """The highest velocity of the four distributions over the lowest, by coverage and group."""
    design = inputs.params.design
    tails = inputs.tables["tails"]
    found = {}
    for coverage in (design.coverage, max(design.tail_coverages)):
        rows = tails[(tails["coverage"].astype(float) - coverage).abs() < 1e-4]
        velocities = rows.groupby("group")["velocity_m_s"]
        found[coverage] = (velocities.max() / velocities.min()).to_dict()
    return found


def finding(inputs: Inputs) -> Iterator[str]:
    groups = _compared(inputs)
    if leads := [one.lognormal_lead for one in groups if one.lognormal_lead is not None]:
        yield say(
            "The lognormal fits better than the normal in {count} of {groups} groups, and is the "
            "best of four distributions in {best}.",
            count=sum(lead > 0 for lead in leads),
            groups=len(leads),
            best=sum(one.best == "lognormal" for one in groups),
        )
    if not any(one.rejected for one in groups):
        yield say("No group has enough velocities to test a distribution.")
    for rejected, (_, sentence) in _VERDICTS.items():
        if names := [name_of(one.name) for one in groups if one.rejected == rejected]:
            yield say(sentence, names=listed(names))


def spread_finding(inputs: Inputs) -> Iterator[str]:
    for coverage, by_group in _spreads(inputs).items():
        if by_group:
            yield say(
                "The choice of distribution changes the {coverage}% velocity by a factor of up to "
                "{factor}.",
                coverage=number(coverage, "exact"),
                factor=number(max(by_group.values()), 2),
            )


def tests_finding(inputs: Inputs) -> Iterator[str]:
    tested = [one.rejected for one in _compared(inputs) if one.rejected]
    if not tested:
        yield say("No group has enough velocities to test a distribution.")
        return
    lognormal, normal = map(sum, zip(*tested, strict=True))
    yield say(
        "At the {level}% level, calibrated tests reject the lognormal for {lognormal} of {tested} "
        "groups and the normal for {normal}.",
        level=number(_level(inputs), "significant"),
        lognormal=lognormal,
        normal=normal,
        tested=len(tested),
    )


def _count(rejections: list[bool]) -> str | None:
    return f"{sum(rejections)} / {len(rejections)}" if rejections else None


def verdicts(inputs: Inputs) -> Table:
    spreads = _spreads(inputs)
    rejecting = say("Tests that reject")
    columns = [
        column("group"),
        column("n"),
        Column(say("Verdict"), "text"),
        *(Column(name_of(family), "text", above=rejecting) for family in _RIVALS),
        Column(say("Lognormal's lead in AIC"), 1),
        Column(say("Best of four"), "code"),
        *(
            Column(f"{number(coverage, 'exact')}%", 2, above=say("Highest V over lowest"))
            for coverage in spreads
        ),
    ]
    rows = [
        [
            one.name,
            one.n,
            _VERDICTS[one.rejected][0] if one.rejected else _UNTESTED,
            *(_count(one.rejections[family]) for family in _RIVALS),
            one.lognormal_lead,
            one.best,
            *(by_group.get(one.name) for by_group in spreads.values()),
        ]
        for one in _compared(inputs)
    ]
    remarks = [
        say(
            "A distribution does not fit if any of the calibrated χ², Kolmogorov-Smirnov and "
            "Anderson-Darling tests rejects it at the {level}% level. With few rows, a test "
            "rejects little.",
            level=number(_level(inputs), "significant"),
        ),
        say(
            "The four are the lognormal, normal, Weibull and gamma distributions. The best has "
            "the lowest AIC, and a lead of less than {tie} is no real difference. The last "
            "columns compare their velocities at that coverage, for a ship of typical size.",
            tie=_TIED_AIC,
        ),
    ]
    title = say("Normal against lognormal: the verdict for each ship type")
    return Table(title, sources_of("verdicts", "distributions", "tails"), columns, rows, remarks)


def sampling(inputs: Inputs) -> Iterator[str]:
    most = inputs.params.tests.max_rows
    if names := [name_of(row["group"]) for row in inputs.rows("normalised") if row["n"] > most]:
        yield say(
            "For speed, the calibrated tests use a seeded sample of {max_rows} rows for: "
            "{sampled}.",
            max_rows=number(most, "count"),
            sampled=listed(names),
        )
