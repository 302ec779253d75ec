"""Texts of the shipped files that the catalogue knows. Any other text stays as it was typed."""

import re

from berthing._language.text import joined, say

WITHHELD = say("(withheld)")
PROOFREAD = say("Proofread by {by} on {date} against {against}.")  # a correction's evidence
_NOT_COMPARED = ", and not yet compared with the printed pages"

_KNOWN = {
    str(text): text
    for text in (
        WITHHELD,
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
            "PIANC's guidelines of 2002, at second hand: Brolsma's curves for berthing with tugs, "
            "as fender makers tabulate them, and the abnormal-berthing factors"
        ),
        say(
            "上田茂, 梅村亮, 白石悟, 山本修司, 赤倉康寛, 山瀬晴義 (Ueda et al.): "
            "統計的手法による船舶接岸用防舷材の設計に関する研究, 海岸工学論文集 47, 866-870, 2000"
        ),
        say(
            "Not known. The values are facts published by the authors; this project claims no "
            "rights in them."
        ),
        say(
            "Rows as printed in Appendix A of NILIM Technical Note 864, with sizes already "
            "converted to each type's index. Model-transcribed from a machine-read text, and not "
            "yet compared with the printed pages."
        ),
        say(
            "With 183,824 the tankers' mean (172,084) and standard deviation (63,008) match "
            "Appendix B of Note 864 exactly. As printed they are 171,727 and 62,998."
        ),
        say(
            "The bulk sizes sum to about 2,000 DWT more than Appendix B of Note 864 implies, so "
            "bulk row 33, 64 or 115 may have an 8 for a 6. Only row 115 also brings the bulk "
            "regression to the printed digits. The values stand until the printed page is checked."
        ),
        say(
            "Model-transcribed from a machine-read text, and not yet compared with the printed "
            "pages."
        ),
        say(
            "Model-transcribed from one machine-read copy, and not yet compared with the printed "
            "pages. The ships are of 75% coverage, from the world register of 2020. This is not "
            "Japan's table. `passenger` is the cruise-ship table. As printed, the car carrier's "
            "draught falls at 50,000 GT. Bulk carriers take the cargo ship's displacement ratio, "
            "and ferries the short-distance ferry's."
        ),
        say(
            "Model-transcribed, and not yet compared with the printed pages. Bulk carriers take "
            "the cargo ship's value. Ferries have none."
        ),
        say(
            "Second hand; the guidelines themselves were not seen. Model-transcribed. The curves "
            "are for comparison only, and are from three public transcriptions that agree where "
            "they overlap. PIANC keys them by DWT, and BS 6349-4 by displacement."
        ),
        say(
            "Rows as printed in Appendix A of NILIM Technical Note 864, with sizes already "
            "converted to each type's index. Model-transcribed from a machine-read text."
        ),
        say("Model-transcribed from a machine-read text."),
        say(
            "Model-transcribed from one machine-read copy. The ships are of 75% coverage, from "
            "the world register of 2020. This is not Japan's table. `passenger` is the cruise-ship "
            "table. As printed, the car carrier's draught falls at 50,000 GT. Bulk carriers take "
            "the cargo ship's displacement ratio, and ferries the short-distance ferry's."
        ),
        say("Model-transcribed. Bulk carriers take the cargo ship's value. Ferries have none."),
        say("the design of the one berth in Note 864"),
        say("A figure, which fender makers tabulate"),
        say("Chapter 4, read off graphs by the authors"),
        say("not printed; a model-made list of suspect cells"),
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


def known(text: str | None) -> str:
    return _KNOWN.get(text, text) if text else ""


def is_known(text: str) -> bool:
    return text in _KNOWN


def once_checked(text: str) -> str:
    """A source record's remark, for a table whose every row is proofread."""
    return text.replace(_NOT_COMPARED, "")


def _known_evidence(text: str) -> str:
    found = re.fullmatch(PROOFREAD.format(by="(.+?)", date=r"([\d-]{10})", against="(.+)"), text)
    return say(PROOFREAD, by=found[1], date=found[2], against=found[3]) if found else known(text)


def known_correction(text: str) -> str:
    """The dataset has each correction as its change, and then its evidence."""
    change, _, evidence = text.partition(". ")
    if change.endswith(" (flag)"):
        change = say("{change} (flag)", change=change.removesuffix(" (flag)"))
    return joined([known(change), _known_evidence(evidence)], ". ")
