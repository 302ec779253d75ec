"""Each section's opening finding is held to the table that a reader finds below it."""

import statistics

import pytest

from tests.browsers import opened
from tests.report.reading import finding, number, table
from tests.support import result


@pytest.fixture(scope="module")
def report(chromium, each_study):
    with opened(chromium, each_study, "index.html") as page:
        yield page


@pytest.fixture(scope="module")
def appendix(chromium, each_study):
    with opened(chromium, each_study, "appendix.html") as page:
        yield page


def largest(rows, column):
    return max(
        (row for row in rows if number(row[column]) is not None),
        key=lambda row: number(row[column]),
    )


def test_the_range_of_the_velocities(report):
    cells = report.locator("#design-table td.lead").all_text_contents()
    values = [number(cell) for cell in cells]
    assert f"from {min(values)} to {max(values)} cm/s" in finding(report, "velocities")


def test_the_pooled_exceedance_the_worst_type_and_the_worst_berth(report):
    *types, total = table(report, "at berths that were not measured")
    tried = [row for row in types if row[4] != "–"]
    pooled = 100 * sum(number(row[5]) for row in tried) / sum(number(row[4]) for row in tried)
    worst_type = largest(tried, 6)
    worst_berth = largest(tried, 9)
    for text in (finding(report, "berths"), finding(report, "trust")):
        assert f"by {pooled:.1f}% of all berthings" in text
        assert f"{worst_type[6]}% for the worst ship type ({worst_type[0]})" in text
        assert f"{worst_berth[9]}% ({worst_berth[7]}, {worst_berth[0]}:" in text
    assert (number(total[6]), total[7:]) == (round(pooled, 1), worst_berth[7:])
    least = min(number(row[2]) for row in types)
    assert f"{least} to {largest(types, 3)[3]} times" in finding(report, "trust")


def test_the_verdicts(report):
    rows = table(report, "the verdict for each ship type")
    text = finding(report, "distributions")
    better = sum(number(row[5]) > 0 for row in rows)
    best = sum(row[6] == "Lognormal" for row in rows)
    assert (
        f"in {better} of {len(rows)} groups, and is the best of four distributions in {best}."
        in text
    )
    sentences = {
        "Lognormal": "only the normal",
        "Normal": "only the lognormal",
        "Neither fits": "both",
        "Either fits": "neither",
    }
    for verdict, words in sentences.items():
        names = ", ".join(row[0] for row in rows if row[2] == verdict)
        assert (f"reject {words} for: {names}." in text) == bool(names)
    for coverage, column in (("95", 7), ("99.98", 8)):
        factor = f"{coverage}% velocity by a factor of up to {largest(rows, column)[column]}."
        assert factor in report.text_content("#distributions")


def test_the_shipped_verdicts_are_those_of_the_result_tables(browser, built):
    with opened(browser, built, "index.html") as page:
        rows = table(page, "the verdict for each ship type")
    tests = result(built, "fit_tests").query("method == 'calibrated' and p_value <= 0.05")
    aic = result(built, "distributions").set_index(["group", "distribution"])["aic"]
    verdicts = {
        (False, True): "Lognormal",
        (True, False): "Normal",
        (True, True): "Neither fits",
        (False, False): "Either fits",
    }
    assert len(rows) == 8
    for row, group in zip(rows, result(built, "regressions")["group"], strict=True):
        rejected = set(tests["distribution"][tests["group"] == group])
        assert row[2] == verdicts["lognormal" in rejected, "normal" in rejected]
        assert row[6].lower() == aic[group].idxmin()


def test_the_conditions(report):
    rows = table(report, "Effect of each condition")
    clear = [row for row in rows if row[-1].startswith("goes with")]
    names = ", ".join(row[0].split(" (")[0] for row in clear)
    expected = f"clearly different velocity: {names}." if clear else "No recorded condition goes"
    assert expected in finding(report, "conditions")
    bullets = report.locator("#conditions li").all_text_contents()
    for row, bullet in zip(clear, bullets, strict=True):
        assert f"{row[0]} goes with a change in velocity of {row[4]}%" in bullet.replace("+", "")


def test_the_angles(report):
    *types, pooled = table(report, "Berthing angles by ship type")
    text = finding(report, "angles")
    assert f"by {pooled[7]} of {pooled[1]} measured angles ({pooled[8]}%)" in text
    assert f"The largest is {largest(types, 5)[5]}°" in text
    widest = largest(types, 4)
    assert f"highest for {widest[0]}, at {widest[4]}°" in text


@pytest.mark.parametrize("fixture", ["shipped", "revised"])
def test_the_candidates(browser, request, fixture):
    with opened(browser, request.getfixturevalue(fixture), "index.html") as page:
        rows = table(page, "The candidates' design velocities")
        bullets = page.locator("#candidates li").all_text_contents()
        headline = finding(page, "candidates")
        contents = page.text_content("#contents")
    extremes = []
    for column, bullet in zip(range(5, len(rows[0]), 2), bullets, strict=True):
        changes = sorted(number(row[column]) for row in rows if row[column] != "–")
        for change in (changes[0], changes[-1]):
            places = [row for row in rows if number(row[column]) == change]
            said = f"{change:+.1f}%".replace("-", "−")
            assert any(f"{said} ({row[0]}, {row[2]} {row[1]})" in bullet for row in places)
            extremes.append(said)
    assert max(extremes, key=lambda said: abs(number(said))) in headline
    of_types = [number(cell) for row in rows if row[0] != "All types" for cell in row[5::2]]
    assert f"{max(abs(change or 0) for change in of_types):.1f}%" in headline
    if fixture == "shipped":
        assert all("no like-for-like comparison" in text for text in (headline, contents))


def test_steps_have_their_least_coverage_and_no_line_mixes_two_directions(browser, revised):
    with opened(browser, revised, "index.html") as page:
        worst = min(table(page, "least coverage"), key=lambda row: number(row[2]))
        assert f"cover {worst[2]}% ({worst[0]}, {worst[3]} DWT)" in page.text_content("#candidates")
        ferries = [row for row in table(page, "candidates' design velocities") if "Ferry" in row[0]]
    main, sideways = 3, 8
    assert {(row[0], row[main] != "–", row[sideways] != "–") for row in ferries} == {
        ("Ferry, along the ship's axis", True, False),
        ("Ferry, toward the quay", False, True),
    }


def test_the_plan(report):
    widest = largest(table(report, "within a margin"), 3)
    text = finding(report, "plan")
    assert f"is {widest[0]}, whose bound lies {widest[3]}% above" in text
    assert f"{widest[4]}% above the design velocity" in text
    assert f"20% takes {widest[9]} new berths for the type, or {widest[6]} berthings" in text


def test_the_data(report):
    rows = table(report, "Sources of the campaigns")
    n, carried = (sum(number(row[column]) for row in rows) for column in (1, 2))
    assert f"Of {n:,.0f} berthings, {carried:.0f} have a size" in finding(report, "data")


def test_the_appendix_on_velocities(appendix):
    slopes = table(appendix, "intervals of the coefficients")[:-1]
    falling = ", ".join(row[0] for row in slopes if (number(row[6]) or 0) < 0)
    assert f"more slowly among: {falling}." in finding(appendix, "fits")

    berths = table(appendix, "measured berths' design velocities")
    least = min(number(row[5]) for row in berths)
    n, exceeded = (sum(number(row[column]) for row in berths) for column in (7, 8))
    assert f"cover {least}% " in finding(appendix, "in_use")
    assert f"{exceeded:.0f} of {n:,.0f} measured" in finding(appendix, "in_use")

    factors = {}
    for group, _, count, factor, *_ in table(appendix, "Berth factors"):
        if number(count) and group != "All types":
            factors.setdefault(group, []).append(number(factor))
    ratio, group = max((max(own) / min(own), group) for group, own in factors.items())
    lead, _, rest = finding(appendix, "berths").partition("berth is")
    assert group in lead and number(rest) == pytest.approx(ratio, rel=0.02)

    verdicts = [row for row in table(appendix, "All verdicts") if row[3] == "5"]
    lognormal, normal = (
        len({row[0] for row in verdicts if (row[1], row[6]) == (family, "rejected")})
        for family in ("Lognormal", "Normal")
    )
    tested = len({row[0] for row in verdicts})
    expected = f"for {lognormal} of {tested} groups and the normal for {normal}."
    assert expected in finding(appendix, "distributions")


def test_the_appendix_on_fenders_and_energies(appendix):
    designs = [
        row for row in table(appendix, "The published designs") if row[0] == "Container ship"
    ]
    for case in ("Nagao 2003 (author inferred)", "This dataset"):
        failures = [100 * number(row[5]) for row in designs if row[1] == case]
        assert f"{min(failures):.1f} to {max(failures):.1f}" in finding(appendix, "fenders")

    energies = [row for row in table(appendix, "Measured and computed energies") if row[-1] == "no"]
    ratios = [number(row[4]) / number(row[5]) for row in energies]
    lead, _, median = finding(appendix, "ships").partition("median ratio")
    assert f"in {sum(ratio > 1 for ratio in ratios)} of {len(ratios)} berthings" in lead
    assert number(median.rstrip(".")) == pytest.approx(statistics.median(ratios), abs=0.02)


def test_every_printed_figure_is_accounted_for_and_a_difference_stands_beside_its_reason(
    browser, built
):
    figures = result(built, "reproduction")
    with opened(browser, built, "appendix.html") as page:
        _, total, *statuses = table(page, "Printed figures by status")[-1]
        assert number(total) == sum(map(number, statuses)) == len(figures) == 1946
        assert all(f" {count} " in finding(page, "publications") for count in (total, *statuses))
        shown = table(page, "Each explained difference") + table(page, "of unknown cause")
        lacking = table(page, "cannot be computed, by printed table")
    differing = figures[figures["status"].isin(["explained", "unexplained"])]
    assert sorted((row[1][-2:], number(row[4]), row[-1]) for row in shown) == sorted(
        ("xt" if place == "Findings" else place[-2:], value, reason)
        for place, value, reason in differing[["table", "published", "reason"]].to_numpy()
    )
    assert sum(number(row[2]) for row in lacking) == (figures["status"] == "not_computable").sum()
    assert ["Nagao 2003 (author inferred)", "Table 15", "176"] in [row[:3] for row in lacking]
