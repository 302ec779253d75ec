"""Whatever a team does, results that `status` calls current are those of a fresh build."""

import os
import random
import re
import subprocess

import pytest

import berthing
from tests.studies import add_campaign, assert_current, commit, fresh_outputs, git, outputs
from tests.support import ENVIRONMENT, checksums, result, run

ROUNDS = int(os.environ.get("BERTHING_HISTORY_ROUNDS", "1"))


class History:
    """Each method is something that a person does. Nobody rebuilds unless `rebuild` is drawn."""

    ACTS = ("add", "correct", "set_parameter", "branch", "check_out", "merge", "rebuild")

    def __init__(self, study, seed):
        self.study, self.rng, self.done = study, random.Random(seed), []
        self.branches = [git(study, "branch", "--show-current")]
        self.fresh = {self._inputs(): outputs(study)}
        self.verdicts = []

    def _inputs(self):
        raw = sorted(checksums(self.study / "data/raw").items())
        return (self.study / "params.yaml").read_bytes(), tuple(raw)

    def _set(self, name, key, value):
        file = self.study / name
        text, count = re.subn(rf"\b{key}: [\d.]+", f"{key}: {value}", file.read_text("utf-8"))
        assert count == 1
        file.write_text(text, encoding="utf-8", newline="\n")

    def _other_branch(self):
        commit(self.study)
        here = git(self.study, "branch", "--show-current")
        return self.rng.choice([one for one in self.branches if one != here] or [here])

    def add(self):
        add_campaign(self.study, f"survey-{len(self.done)}", self.rng.randrange(2, 12))

    def correct(self):
        self._set("data/raw/otani-1974/corrections.yaml", "new", self.rng.choice([173824, 183825]))

    def set_parameter(self):
        key, values = self.rng.choice(
            [("min_size_ratio", (2, 4)), ("png_dpi", (50, 60)), ("confidence", (90, 99))]
        )
        self._set("params.yaml", key, self.rng.choice(values))

    def branch(self):
        commit(self.study)
        self.branches.append(f"branch-{len(self.done)}")
        git(self.study, "checkout", "-b", self.branches[-1])

    def check_out(self):
        git(self.study, "checkout", self._other_branch())

    def merge(self):
        """A conflict in a result is settled by a side at random, or left with its markers."""
        command = ["git", "merge", "--no-edit", self._other_branch()]
        subprocess.run(command, cwd=self.study, env=ENVIRONMENT, capture_output=True, check=False)
        for name in git(self.study, "diff", "--name-only", "--diff-filter=U").splitlines():
            is_input = name.startswith(("params.yaml", "data/raw"))
            if side := self.rng.choice(["--ours", "--theirs", *[None] * (not is_input)]):
                git(self.study, "checkout", side, "--", name)
        commit(self.study)

    def rebuild(self):
        run(self.study, "berthing", "repro")
        assert not berthing.status(self.study).stale, self.done

    def play(self, acts):
        for act in acts:
            self.done.append(act)
            getattr(self, act)()
            self.verdicts.append(not berthing.status(self.study).stale)
            if self.verdicts[-1]:
                if (inputs := self._inputs()) not in self.fresh:
                    self.fresh[inputs] = fresh_outputs(self.study)
                assert outputs(self.study) == self.fresh[inputs], self.done

    def play_at_random(self, rounds, rebuilds):
        """Each round has every act, in a random order."""
        self.play(["branch"])
        for _ in range(rounds):
            acts = [*self.ACTS, "check_out", *["rebuild"] * (rebuilds - 1)]
            self.play(self.rng.sample(acts, len(acts)))
        self.play(["rebuild"])
        assert set(self.verdicts) == {True, False}
        assert len(self.fresh) > 2  # or the seed has drawn an idle history


@pytest.mark.slow
@pytest.mark.parametrize(("seed", "rounds"), [(0, 1), (1, 3)])
def test_random_histories_of_the_toy_pipeline(toy, seed, rounds):
    History(toy, seed).play_at_random(rounds * ROUNDS, rebuilds=3)


@pytest.mark.slow
def test_a_random_history_of_the_real_pipeline(study):
    History(study, seed=10).play_at_random(ROUNDS, rebuilds=1)


@pytest.mark.slow
def test_repro_mends_the_merge_of_two_campaigns(study):
    start, before = git(study, "rev-parse", "HEAD"), result(study, "regressions")
    for name, velocity_cm_s in (("kobe", 4), ("nagoya", 9)):
        git(study, "checkout", "-b", name, start)
        add_campaign(study, name, velocity_cm_s)
        run(study, "berthing", "repro")
        commit(study)
    assert "CONFLICT (content): Merge conflict in dvc.lock" in git(study, "merge", "kobe", status=1)
    assert berthing.status(study).stale
    run(study, "berthing", "repro")
    commit(study)
    git(study, "grep", "--quiet", "^<<<<<<< ", status=1)
    assert_current(study)
    added = result(study, "regressions").set_index("group")["n"] - before.set_index("group")["n"]
    assert (added["bulk"], added["all"], added["tanker"]) == (6, 6, 0)
    assert "up to date" in run(study, "dvc", "status")
