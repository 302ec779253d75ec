"""A version or a Git revision as an address: `--at`, and the sides of `diff`."""

import csv
import json
import shutil

import pytest
from pytest import approx

import berthing
from tests.studies import commit, git, released_study
from tests.support import checksums, edit, result, run

SECOND = "0.2.0+6dd451b35847"
FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


@pytest.fixture(scope="module")
def second(tmp_path_factory):
    return released_study("0.2.0", tmp_path_factory.mktemp("second"))


@pytest.fixture(scope="module")
def history(tmp_path_factory, second, built):
    """Today's results on the main line, and each release's on a branch that is not checked out."""
    folder = tmp_path_factory.mktemp("history")
    first = released_study("0.1.0", folder)
    git(folder, "clone", built, "study")
    for branch, source in (("one", first), ("two", second)):
        git(folder / "study", "fetch", "--no-tags", source, f"first:refs/heads/{branch}")
    return folder / "study"


@pytest.fixture
def clone(built, tmp_path):
    git(tmp_path, "clone", built, "clone")
    return tmp_path / "clone"


def velocity(study, at, **options):
    return berthing.design_velocity("container", dwt=50_000, at=at, study=study, **options)


def refusal(study, at):
    with pytest.raises(berthing.BerthingError) as caught:
        velocity(study, at)
    return str(caught.value)


def stored(study, revision, table):
    return list(csv.DictReader(git(study, "show", f"{revision}:{table}").splitlines()))


@pytest.mark.parametrize(
    "typed",
    [
        *(SECOND, SECOND.upper(), SECOND[6:], SECOND[6:14], SECOND.translate(FULL_WIDTH)),
        *(f" berthing {SECOND}.", SECOND.replace("+", " "), "two", "ｔｗｏ～０"),
    ],
)
def test_a_version_is_found_however_it_is_typed(history, typed):
    found = velocity(history, typed)
    assert (found.version, found.at.commit) == (SECOND, git(history, "rev-parse", "two"))
    assert found.n == 530
    assert "stale" not in found.text()


@pytest.mark.parametrize(
    ("branch", "bound"), [("one", "upper_bound_independent_m_s"), ("two", "upper_bound_m_s")]
)
def test_an_earlier_releases_velocities_are_those_of_its_table(history, branch, bound):
    before = checksums(history)
    table = stored(history, branch, "reports/tables/design_velocities.csv")
    for group in ("container", "tanker", "all"):
        rows = [row for row in table if (row["group"], row["coverage"]) == (group, "95")]
        sizes = [float(row["size"]) for row in rows]
        found = berthing.design_velocity(group, dwt=sizes, at=branch, study=history)
        for row, answer in zip(rows, found, strict=True):
            assert answer.velocity_m_s == approx(float(row["velocity_m_s"]), rel=1e-5)
            assert getattr(answer, bound) == approx(float(row["upper_bound_m_s"]), rel=1e-5)
    assert checksums(history) == before


def test_the_first_release_says_what_it_cannot_give(history):
    cited = velocity(history, "data-dcbfbcf44108")
    assert (cited.n, cited.at.commit) == (227, git(history, "rev-parse", "one"))
    assert "names the rows alone" in cited.text()
    assert "took the rows as independent" in cited.text()
    assert "stale" not in cited.text()
    with pytest.raises(berthing.BerthingError, match=r"At one .* Leave out --berth"):
        velocity(history, "one", berth="J2")


@pytest.mark.parametrize("branch", ["one", "two"])
def test_an_earlier_releases_rows_are_traced_to_their_cells(history, branch):
    rows = stored(history, branch, "data/processed/measurements.csv")
    ids = [row["id"] for row in rows if row["ship_type"] == "container"]
    found = berthing.trace("container", at=branch, study=history)
    assert [row["id"] for row in found.rows] == ids
    assert (found.stale, found.code["git_commit"]) == (False, git(history, "rev-parse", branch))
    row = berthing.trace(ids[-1], at=branch, study=history)
    assert row.origin["file_state"] == "unchanged"
    assert row.origin["cells"]


def test_a_candidate_of_the_second_release_is_traced(history, second):
    table = result(second, "candidates").set_index(["candidate", "group", "size"]).sort_index()
    then = table.loc["large_ships", "container", 50_000]
    found = berthing.trace(
        "container", dwt=50_000, candidate="large_ships", at=SECOND, study=history
    )
    assert [found.velocity_m_s, found.upper_bound_m_s, len(found.rows)] == approx(
        list(then[["velocity_m_s", "upper_bound_m_s", "n"]]), rel=1e-5
    )


@pytest.mark.slow
def test_releases_are_compared_and_named_as_a_cause(history):
    found = berthing.compare("one", SECOND, study=history)
    causes = {row["cause"]: row for row in found.causes}
    assert (found.old_release, found.new_release, found.old_stale) == ("0.1.0", "0.2.0", False)
    assert (causes["release"]["change_percent"], causes["release"]["reason"]) == (0, None)
    assert causes["by-hand"]["kind"] == "added"
    assert "year" in found.columns_added
    assert "the release, 0.1.0 -> 0.2.0" in found.text()
    assert berthing.compare("two", "HEAD", study=history).corrected == []


def test_a_revisions_code_is_never_run(clone, tmp_path):
    witness = tmp_path / "ran"
    edit(clone / "berthing/__init__.py", "import importlib", f"open({str(witness)!r}, 'w')")
    commit(clone)
    assert "stale: code changed" in velocity(clone, "HEAD").text()
    assert berthing.trace("bulk", at="HEAD", study=clone).stale
    assert not witness.exists()


def test_a_stale_commit_says_so_and_its_version_leads_to_a_current_one(clone):
    current = git(clone, "rev-parse", "HEAD")
    edit(clone / "params.yaml", "  coverage: 95", "  coverage: 98")
    commit(clone)
    stale = velocity(clone, "HEAD")
    assert "are stale: params.yaml changed" in stale.warnings[0]
    assert berthing.trace("bulk", at="HEAD", study=clone).code["git_commit"] is None
    assert velocity(clone, stale.version).at.commit == current
    changes = berthing.compare("HEAD~1", "HEAD", study=clone)
    assert (changes.old_stale, changes.new_stale, changes.velocities) == (False, True, [])


def test_a_stale_commit_of_the_first_release_says_so(tmp_path):
    study = released_study("0.1.0", tmp_path)
    edit(study / "data/raw/otani-1974/corrections.yaml", "new: 183824", "new: 173824")
    commit(study)
    assert "are stale: raw data changed" in velocity(study, "HEAD").warnings[0]


def test_the_first_releases_fit_keeps_the_directions_that_it_pooled(tmp_path):
    study = released_study("0.1.0", tmp_path)
    edit(study / "data/processed/measurements.csv", ",longitudinal,", ",normal,")
    commit(study)
    found = berthing.design_velocity("ferry", gt=5000, at="HEAD", study=study)
    assert found.n == len(berthing.trace("ferry", at="HEAD", study=study).rows) == 71


def test_a_commit_with_faulty_parameters_is_still_compared(clone):
    edit(clone / "params.yaml", "\nfits:", "\nfitts:")
    commit(clone)
    git(clone, "checkout", "HEAD~1", "--", "params.yaml")
    assert "stands in for it" in berthing.compare(study=clone).text()


@pytest.mark.parametrize("file", ["reports/model.json", "reports/provenance.json"])
def test_a_version_gives_no_numbers_that_are_not_its_own(clone, file):
    record = json.loads((clone / "reports/provenance.json").read_text(encoding="utf-8"))
    version = record["version"]
    if file.endswith("model.json"):
        edit(clone / file, '"beta": -0.28', '"beta": -0.38')
    else:
        edit(clone / file, version, version := "0.2.0+0123456789ab")
    shutil.rmtree(clone / ".git")
    git(clone, "init")
    commit(clone)
    assert "its numbers cannot be given" in refusal(clone, version)
    assert velocity(clone, "HEAD").version is None


def test_a_tag_cannot_pass_for_a_version(clone):
    git(clone, "tag", SECOND)
    assert "no revision or version" in refusal(clone, SECOND)


def test_uncommitted_and_abandoned_results_are_found(clone):
    version = berthing.status(clone).version
    git(clone, "remote", "remove", "origin")
    git(clone, "reset", "--soft", git(clone, "rev-list", "--max-parents=0", "HEAD"))
    assert "No branch or tag holds" in velocity(clone, version).text()
    git(clone, "reflog", "expire", "--expire=all", "--all")
    found = velocity(clone, version)
    assert (found.version, found.at.commit) == (version, None)
    assert "No commit holds" in found.text()
    assert berthing.compare(version, study=clone).velocities == []
    shutil.rmtree(clone / ".git")
    assert velocity(clone, version).velocity_m_s == found.velocity_m_s
    assert "no Git history" in refusal(clone, SECOND)


def test_an_unknown_name_is_refused_with_a_remedy(history, tmp_path):
    assert f"Did you mean {SECOND}?" in refusal(history, SECOND.replace("451", "541"))
    assert f"Did you mean {SECOND}?" in refusal(history, SECOND.replace("0.2", "0.3"))
    for name in ("", "--all", "^HEAD", "one..two", "HEAD:params.yaml", "a\0b"):
        assert "Git knows no revision" in refusal(history, name)
    git(tmp_path, "clone", "--depth=1", history.as_uri(), "shallow")
    for name in (SECOND, "HEAD~1"):
        assert "git fetch --unshallow" in refusal(tmp_path / "shallow", name)


def test_a_study_inside_a_repository_and_a_table_that_dvc_keeps(clone, tmp_path):
    table = "data/raw/yamase-2014/berthings.csv"
    outer = tmp_path / "outer"
    study = shutil.copytree(clone, outer / "港 湾", ignore=shutil.ignore_patterns(".git"))
    (study / f"{table}.dvc").write_text("outs:\n- md5: 0\n", encoding="utf-8")
    git(outer, "init")
    git(study, "add", "--all")
    git(study, "rm", "--cached", table)
    run(study, "git", "commit", "--message", "Keep a table out")
    version = berthing.status(study).version
    assert "stale" not in velocity(study, version).text()
    (study / table).unlink()
    assert f"could not be checked against {table}" in velocity(study, version).warnings[0]


def test_a_refusal_names_no_scratch_folder(clone):
    git(clone, "rm", "reports/tables/campaigns.csv")
    commit(clone)
    with pytest.raises(berthing.BerthingError) as caught:
        berthing.trace("bulk", at="HEAD", study=clone)
    assert str(caught.value).endswith("): reports/tables/campaigns.csv is missing or damaged.")
