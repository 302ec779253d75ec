"""`publish` in CITATION.cff, the data package and `citation()`."""

import json
import shutil
from importlib.resources import files

import jsonschema
import pytest
import yaml

import berthing
from berthing._config.params import load_params
from berthing._config.publish import Publish
from berthing._dataset.citing import LICENCES, citation_file
from berthing._dataset.exports import data_package
from tests.studies import build, inputs_only
from tests.support import ROOT, SAMPLES, edit

CFF = json.loads((SAMPLES / "cff/schema.json").read_bytes())
PACKAGE = json.loads((files("dplib") / "profiles/2.0/datapackage.json").read_bytes())
PUBLISH = """
publish:
  title: "港湾の接岸速度: 2027"
  authors:
    - Ministry of Land, Infrastructure, Transport and Tourism
    - {family-names: 山田, given-names: 太郎, affiliation: 港湾研究所}
    - {family-names: Doe, given-names: Jane, orcid: 0000-0002-1825-0097}
    - 港湾研究所
    - 港湾研究所
  doi: https://doi.org/10.5281/zenodo.1234567
  licence: CC BY 4.0
  date: 2027-03-31
fits:"""


def valid(cff_text, package):
    cff = yaml.safe_load(cff_text)
    jsonschema.validate(cff, CFF, format_checker=jsonschema.FormatChecker())
    jsonschema.validate(package, PACKAGE)
    return cff, package


def of_study(study):
    package = json.loads((study / "data/processed/datapackage.json").read_bytes())
    return valid((study / "CITATION.cff").read_text(encoding="utf-8"), package)


def test_each_shipped_source_has_its_authors_once(built):
    cff, package = of_study(built)
    assert "license" not in cff
    assert "licenses" not in package
    assert all("notes" in one for one in cff["references"])  # none is cited by its text alone
    authors = {one.get("number"): one["authors"] for one in cff["references"]}
    assert [one["family-names"] for one in authors[864]][:2] == ["Murakami", "Takenobu"]
    cited = berthing.citation(built)
    assert len(cited.sources) == 12
    assert sum("船舶接岸力調査" in one for one in cited.sources) == 1
    assert "Nagao (inferred) 長尾（推定）" in str(cff["references"])
    assert "長尾(2003)と推定される" in cited.text("ja")


@pytest.mark.slow
def test_a_study_goes_out_under_its_own_name(tmp_path):
    study = inputs_only(tmp_path / "study")
    edit(study / "params.yaml", "\nfits:", PUBLISH)
    berthing.add(SAMPLES / "yokohama-2002.csv", campaign="own", source="横浜: 調査", study=study)
    shutil.rmtree(study / "berthing")  # the installed package builds it
    build(study, "validate", "convert_tonnage", "publish_dataset")
    cff, package = of_study(study)
    assert (cff["doi"], cff["license"]) == ("10.5281/zenodo.1234567", "CC-BY-4.0")
    assert package["licenses"] == [{"name": "CC-BY-4.0"}]
    assert package["title"] == cff["title"]
    cited = berthing.citation(study)
    assert cited.authors == [one["title"] for one in package["contributors"]]
    assert cited.reference == (
        "Ministry of Land, Infrastructure, Transport and Tourism, 山田 太郎, Jane Doe, 港湾研究所 "
        f"(2027). 港湾の接岸速度: 2027. Version {package['version']}. {package['id']}"
    )
    assert "横浜: 調査" in cited.sources


@pytest.mark.parametrize(
    ("licence", "key"),
    [
        ("cc0-1.0", "license"),
        ("https://example.org/terms", "license-url"),
        ("政府標準利用規約（第2.0版）", "message"),
        ("CDLA-Permissive-2.0", "message"),  # of SPDX, but later than the format
    ],
)
def test_any_licence_leaves_both_files_valid(monkeypatch, licence, key):
    monkeypatch.chdir(ROOT)
    publish = Publish(licence=licence, authors="An institute")
    params = load_params().model_copy(update={"publish": publish})
    package = data_package(b"", params, [{"citation": "A"}], "1")
    cff, _ = valid(citation_file(publish, "1", 3, ["A"]), package)
    assert licence.lower() in cff[key].lower()
    assert licence.lower() in str(package["licenses"]).lower()
    assert set(LICENCES) <= set(CFF["definitions"]["license-enum"]["enum"])


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("doi: zenodo.123", "no DOI"),
        ("authors: [{given-names: Jane}]", "family-names"),
        ("authors: [{name: Jane, orcid: 123}]", "no ORCID"),
        ("date: March", "2027-03-31"),
        ("title: ' '", "Give text"),
        ("license: MIT", "Unknown setting"),
    ],
)
def test_a_faulty_setting_is_named(tmp_path, setting, words):
    text = (ROOT / "params.yaml").read_text(encoding="utf-8")
    (tmp_path / "params.yaml").write_text(f"{text}\npublish:\n  {setting}", encoding="utf-8")
    with pytest.raises(berthing.BerthingError, match=f"publish.*{words}"):
        load_params(tmp_path)
