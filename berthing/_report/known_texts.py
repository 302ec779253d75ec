"""Texts of the shipped files that the catalogue knows. Any other text stays as it was typed."""

import re

from berthing._words.headings import HEADINGS
from berthing._words.names import name_of
from berthing._words.text import joined, say

_KNOWN = {
    str(text): text
    for text in (
        say("Yokohama, Kobe, Kitakyushu"),
        say("1972-08 to 1972-11"),
        say("push-rod velocity meter (cargo); motor-drive camera (ferries)"),
        say("Yokohama (46 berths)"),
        say("late December to late March; year not given"),
        say("displacement gauge on the quay"),
        say("Keiyo and Kashima sea berths"),
        say("1972-09 to 1973-03"),
        say("ultrasonic range finder"),
        say(
            "Ports and Harbours Bureau, Ministry of Land, Infrastructure, Transport and Tourism: "
            "survey of fiscal 2011, as listed in Note 864"
        ),
        say("ports A to J"),
        say("2008 to 2012"),
        say("laser or ultrasonic range finder; unknown at ports B, D and H"),
        say(
            "Yamase, Ueda, Okada, Arai, Shimizu: Characteristics of measured berthing velocity "
            "and the application for fender design of berthing ship, PIANC World Congress, San "
            "Francisco, 2014"
        ),
        say("two unnamed Japanese ports (J1 and J2)"),
        say("not given"),
        say("laser range finder"),
        say("Ministry of Oceans and Fisheries, Korea: port design standard KDS 64 10 10:2024"),
        say(
            "Attributed to Nagao (2003): a paper on fender reliability and a pier test at "
            "Yokohama, dated 15 November 2002. The available text shows no title, author or "
            "publisher; the name is inferred from its self-citations and the year from its date"
        ),
        say(
            "溝口正仁, 中山種清 (Mizoguchi and Nakayama): 船舶接岸力調査 (Survey of ship "
            "berthing forces), Technical Note of the Port and Harbour Research Institute 170, "
            "1973"
        ),
        say("Technical Note of NILIM 309"),
        say(
            "K. Murakami, M. Takenobu, M. Miyata, H. Yoneyama: A Fundamental Analysis on the "
            "Characteristics of Berthing Velocity of Ships for Design of Port Facilities "
            "(船舶の接岸速度の特性に関する基礎的分析), Technical Note of NILIM 864, 2015"
        ),
        say(
            "H. Yoneyama, H. Kashima: Statistical Analysis on Parallel Body Lengths and Wind "
            "Receiving Areas of Ships (船舶の平行舷長さおよび受風面積に関する統計解析), "
            "Technical Note of the Port and Airport Research Institute 1395, 2021"
        ),
        say(
            "Brolsma's curves for berthing with tugs, at second hand: as fender makers tabulate "
            "them from PIANC's guidelines of 2002"
        ),
        say(
            "上田茂, 梅村亮, 白石悟, 山本修司, 赤倉康寛, 山瀬晴義 (Ueda et al.): "
            "統計的手法による船舶接岸用防舷材の設計に関する研究, 海岸工学論文集 47, 866-870, 2000"
        ),
        say("J1 (group A)"),
        say("Bulk (group A)"),
        say("J2 (group B)"),
        say("J3 (group B)"),
        say("EA (group B)"),
        say("Group A"),
        say("Group B"),
        say("raw data"),
        say("published tables"),
        say("design tables"),
        say("code"),
        say("result files"),
    )
}

# The labels of reproduction.csv: what is named, and then perhaps its class or coverage.
_LABELS = {
    "Appendix B": say("Appendix B"),
    "Findings": say("Findings in the text"),
    "survey": say("whole survey"),
    "cargo z": joined([name_of("cargo"), "Z"]),
    "ln_alpha": "ln α",
    "s_xi": "S·ξ",
    "term": say("Term of χ²"),
    "observed": say("Observed count"),
    "expected": say("Expected count"),
    "calibrated_target_beta": HEADINGS["calibrated_index"][0],
    "fender_energy_kn_m": HEADINGS["energy_kn_m"][0],
    "kinetic_energy_tf_m": say("Kinetic energy"),
    "effective_energy_tf_m": say("Effective energy"),
    "cases above the reference energy": say("Cases above the reference energy"),
    "largest measured over standard energy": say("Largest ratio of measured to computed energy"),
    "stelson added mass over displacement": say("Stelson's added mass over the displacement"),
}
_FORMS = {
    r"Table (?P<number>[\d-]+)": say("Table {number}"),
    r"Chapter (?P<number>\d+)": say("Chapter {number}"),
    r"test (?P<number>\d+)": say("test {number}"),
    r"(?P<name>\w+) (?P<low>[\d.]+) to (?P<high>[\d.]+)": say("{name}, {low} to {high}"),
    r"(?P<name>\w+) (?P<low>[\d.]+) up": say("{name}, {low} and above"),
    r"(?P<name>alpha|s_xi)_(?P<coverage>\d+)": say("{name} at {coverage}%"),
}


def known(text: str | None) -> str | None:
    return _KNOWN.get(text, text) if text else None


def printed_label(label: str) -> str:
    for pattern, template in _FORMS.items():
        if found := re.fullmatch(pattern, label):
            return say(
                template, **{key: printed_label(part) for key, part in found.groupdict().items()}
            )
    return _LABELS.get(label) or (HEADINGS[label][0] if label in HEADINGS else name_of(label))
