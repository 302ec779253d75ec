"""Made-up forms of one survey of four ships, worded and laid out in many ways.

Each has the doubt that it must raise, if any, its text for `tests.surveys.save`, and what differs
from the plain reading. `remedy` counts the runs of options in the doubt's message from 0.
"""

# ruff: noqa: E501
from dataclasses import dataclass, field

DWT, VELOCITY = [28400, 41200, 17650, 52300], [0.062, 0.048, 0.081, 0.039]
DATES = ["2023-05-08", "2023-05-11", "2023-05-15", "2023-05-19"]
BERTHS, TYPES = ["N1", "N1", "N2", "N2"], ["container", "container", "bulk", "bulk"]
KNOTS = [0.062, 0.048, 0.16 * 1852 / 3600, 0.08 * 1852 / 3600]
EN, JA = "Date,Berth,Ship type,DWT,Velocity (cm/s)", "計測日,バース,船種,DWT,接岸速度(cm/s)"
A, B, C, D = ROWS = [
    f"{date},{berth},container,{dwt},{100 * velocity:.1f}"
    for date, berth, dwt, velocity in zip(DATES, BERTHS, DWT, VELOCITY, strict=True)
]
SHORT = "DWT,Velocity (cm/s)"
a, b, c, d = (row.split(",", 3)[3] for row in ROWS)
TYPED = "--ship-type container"


@dataclass
class Form:
    doubt: str | None
    text: str
    flags: str = ""
    remedy: int = 0
    values: dict = field(default_factory=dict)


def form(doubt, *lines, flags="", remedy=0, **values):
    text = "\n".join(lines)
    if text.startswith("["):  # a comma stays a comma where it is written as a semicolon
        text = text.replace(",", "|").replace(";", ",")
    return Form(doubt, text, flags, remedy, {"dwt": DWT, "velocity_m_s": VELOCITY} | values)


def beside(*cells, rows=ROWS):
    return "\n".join(f"{row},{cell}" for row, cell in zip(rows, cells, strict=True))


def velocities(*cells):
    return beside(*cells, rows=[row.rpartition(",")[0] for row in ROWS])


def sizes(*cells):
    return "\n".join(
        row.replace(str(dwt), cell) for row, dwt, cell in zip(ROWS, DWT, cells, strict=True)
    )


def dates(*cells):
    return "\n".join(cell + row[10:] for row, cell in zip(ROWS, cells, strict=True))


ALL = "\n".join(ROWS)

# fmt: off
CLEAN = {
    "cover and guide sheets": form(None, "[表紙]", "接岸速度調査報告書", "2023-06-01", "[data]", JA, ALL, "[凡例]", "項目,単位", "DWT,トン", "接岸速度,cm/s"),
    "particulars sheet": form(None, "[data]", EN, ALL, "[Ships]", "Name,Flag,Type,DWT,Draft,Beam", "Aoi,JP,container,28400,9.5,27", "Kita,PA,container,41200,11,32"),
    "weather sheet": form(None, "[data]", EN, ALL, "[Weather]", "Date,Wind speed (m/s),Pressure,Temp", "2023-05-08,5,1013,14", "2023-05-11,7,1009,16"),
    "summary sheet": form(None, "[data]", EN, ALL, "[Stats]", "Berth,Count,Mean DWT,Mean velocity (cm/s)", "N1,2,34800,5.5", "N2,2,34975,6"),
    "berth list sheet": form(None, "[data]", JA, ALL, "[施設]", "バース,水深(m),対象船舶DWT,設計接岸速度(cm/s)", "N1,12,30000,10", "N2,14,50000,10"),
    "time series sheet": form(None, "[data]", EN, ALL, "[log]", "Time (s),Distance (m),Speed (cm/s)", "0,12.5,9.1", "10,11.6,8.7"),
    "hidden list sheet": form(None, "[data]", EN, ALL, "[lists hidden]", "container", "bulk"),
    "hidden idle column": form(None, "[data]", EN + ",(hidden)Pilot", beside("Sato", "Ito", "Abe", "Mori")),
    "hidden blank row": form(None, "[data]", EN, A, B, "! ", C, D),
    "struck remark": form(None, "[data]", EN + ",Remarks", beside("~ask pilot", "", "", "")),
    "formula in the number": form(None, "[data]", EN + ",No.", beside(*["=ROW()-1"] * 4)),
    "unused form rows": form(None, "[data]", EN, ALL, ",,,,=F6/G6", ",,,,=F7/G7"),
    "box of statistics": form(None, "[data]", EN, beside(",Average,5.75", ",Max,8.1", ",Count,4", "")),
    "facts above": form(None, "[data]", "Berthing survey 2023", "Port,Yokohama", "Design ship,50000,Design velocity,10", "Surveyed by,Sato,2023-06-01", "", EN, ALL),
    "summary below": form(None, EN, ALL, "", "Berth,Count,Mean (cm/s),Max (cm/s)", "N1,2,5.5,6.2", "N2,2,6.0,8.1"),
    "other speeds": form(None, EN + ",Wind speed (kn),Current speed (kn),Design velocity (cm/s),Longitudinal speed (cm/s)", beside(*["9,0.3,10,2"] * 4)),
    "other speeds ja": form(None, JA + ",最大瞬間風速(m/s),流速(cm/s),許容速度(cm/s)", beside(*["9,12,10"] * 4)),
    "ends beside their larger": form(None, EN + ",Bow (cm/s),Stern (cm/s)", beside("6.2,3", "4,4.8", "8.1,7", "3.9,2")),
    "notes on other things": form(None, "Wind in knots; velocities in cm/s", EN, ALL, "Note: resolution 1 mm/s. Fender reaction in kN.", "※風速の単位はm/s", "※設計接岸速度は0.10m/s", "Ships over 500 GT only", "Converted from knots"),
    "words in remarks": form(None, EN + ",Remarks", beside("average wind 9 m/s", "good example of a soft landing", "total of 3 tugs", "max draft")),
    "words in remarks ja": form(None, JA + ",備考", beside("最大級の船", "タグ合計2隻", "例年並み", "風速5m/s以下")),
    "ships named like totals": form(None, "Vessel," + SHORT, "Cape Max," + a, "Total Spirit," + b, "Design Star," + c, "Meander," + d, flags=TYPED),
    "a berth named Total": form(None, EN, ALL.replace("N2", "Total"), berth=["N1", "N1", "Total", "Total"]),
    "sample ships": form(None, "Vessel," + SHORT, "Sample A," + a, "Sample B," + b, "Sample C," + c, "Sample D," + d, flags=TYPED),
    "first contact at an end": form(None, EN + ",Contact", beside("bow", "stern", "bow", "stern")),
    "TEU beside DWT": form(None, EN + ",TEU,LOA (m)", beside("2100,190", "3400,220", "1200,160", "4250,260")),
    "a named ship of 9999 DWT": form(None, EN + ",Ship name", beside("Aoi", "Kita", "Umi", "Sora").replace("17650", "9999"), dwt=[28400, 41200, 9999, 52300]),
    "index column": form(None, "," + EN, *(f"{at},{row}" for at, row in enumerate(ROWS))),
    "trailing commas": form(None, EN, beside("", "", "", "")),
    "whole velocities and tugs": form(None, EN + ",Tugs", velocities("6,2", "5,1", "8,2", "4,2"), velocity_m_s=[0.06, 0.05, 0.08, 0.04]),
    "pages": form(None, "Survey results", EN, A, B, "Page 1", "", "Survey results (continued)", EN, C, D, "Page 2"),
    "pages without berths": form(None, "Harbour Office", SHORT, a, b, "", "Harbour Office", SHORT, c, d, flags=TYPED),
    "a full form": form(None, "[記録]", "令和5年度 船舶接岸速度調査 記録表", "計測機器,レーザー距離計,精度,±1mm/s", "対象船舶,コンテナ船,設計速度,0.1,m/s", "", JA, ALL, ",,平均,34888,5.75", "注1) DWTは船舶明細書による", "以上", "[集計]", "階級(cm/s),度数", "0-5,2"),
    "derived sheets": form(None, "[data]", EN, ALL, "[Pivot]", "Row Labels,Average of DWT,Max of Velocity (cm/s)", "N1,34800,6.2", "[Calibration]", "Date,Reference speed (cm/s),Reading (cm/s)", "2023-05-01,10,10.1", "[Ships]", "Name,DWT,Speed (kn)", "Aoi,28400,21"),
    "derived columns": form(None, EN + ",Velocity in SI,ln(V),ln(DWT)", beside(*(f"{v},1.8,10.2" for v in VELOCITY)), "DWT: deadweight tonnage. GT: gross tonnage."),
    "events": form(None, "Harbour survey 2023", SHORT, a, "Sensor cleaned", b, "隣のフェリー埠頭は工事中", c, "Second week", d, "Design ship: a bulk carrier", flags=TYPED, berth=[None] * 4),
    "columns about speed": form(None, EN + ",Speed rank,速度計番号,Velocity SD (cm/s),Stern draft (m)", beside(*["2,1,0.4,9"] * 4)),
    "months": form(None, SHORT, "April", a, b, "5月", c, d, flags=TYPED),
    "year that the title gives": form(None, "[data]", "令和5年度 調査", JA, dates(*(f'{date}{{m"月"d"日"}}' for date in DATES)), date=DATES),
    "speeds of other phases": form(None, JA + ",離岸速度(cm/s),進入速度(kt),Approach speed (cm/s)", beside(*["12,1.5,20"] * 4)),
    "headings of the bow": form(None, JA + ",接岸方向,Bow", beside("入船,in", "出船,out", "入船,in", "出船,out")),
    "two calls a day": form(None, "Date,Time," + SHORT, *(f"2023-05-{8 + at // 2},{time},2400,{100 * v:.1f}" for at, (time, v) in enumerate(zip(("0810", "1640") * 2, VELOCITY, strict=True))), flags=TYPED, dwt=[2400] * 4),
    "two timed calls a day": form(None, "Date," + SHORT, *(f"2023-05-{8 + at // 2} {time},2400,{100 * v:.1f}" for at, (time, v) in enumerate(zip(("4:10 am", "4:10 pm") * 2, VELOCITY, strict=True))), flags=TYPED, dwt=[2400] * 4),
    "a remark of two lines": form(None, EN + ",Remarks", beside('"rain,\nwind 9, gusts 14"', "", "", "")),
    "columns about other places and days": form(None, SHORT + ",Last port,岸壁構造,Berth length (m),建造年月日,Call id", beside(*["釜山港,桟橋,300,2004-06-03,45001"] * 4, rows=(a, b, c, d)), flags=TYPED, berth=[None] * 4, port=[None] * 4, date=[None] * 4),
    "columns about other conditions": form(None, JA + ",最大瞬間風速(m/s),風向(度),Tug power (PS),Current (m/s)", beside(*["9,12,0,45"] * 4), wind_m_s=[None] * 4, angle_deg=[None] * 4, tugs=[None] * 4, current_m_s=[None] * 4),
    "titles that name no port": form(None, "京浜港湾事務所", "入港船舶の調査", "横浜港・川崎港", "Annual Port Survey", "※前港は釜山港", "港湾名,,記入者,山田", JA, ALL, port=[None] * 4),
    "one berth unknown": form(None, EN, A, B, C, D.replace("N2", ""), "2023-05-20,N2,container,30000,5", dwt=[*DWT, 30000], velocity_m_s=[*VELOCITY, 0.05]),
}
LAYOUTS = {
    "sheet per berth ja": form(None, "[第1岸壁]", SHORT, a, b, "[第2岸壁]", SHORT, c, d, flags=TYPED, berth=["第1岸壁"] * 2 + ["第2岸壁"] * 2),
    "sheet per berth": form(None, "[Read me]", "One sheet per berth", "[Berth N1]", SHORT, a, b, "[Berth N2]", "Title", "Speed (mm/s),DWT", "81,17650", "39,52300", flags=TYPED, berth=BERTHS),
    "sheet per type": form(None, "[コンテナ船]", SHORT, a, b, "[バルク船]", SHORT, c, d, ship_type=TYPES),
    "sheet per year": form(None, "[R4年度]", SHORT, a, b, "[R5年度]", SHORT, c, d, flags=TYPED, year=[2022, 2022, 2023, 2023]),
    "berth in a labelled cell": form(None, "[Sheet1]", "バース名,N1", SHORT, a, b, "[Sheet2]", "バース名,N2", SHORT, c, d, flags=TYPED + " --sheet Sheet1 --sheet Sheet2", berth=BERTHS),
    "one sheet of several": form(None, "[N1]", SHORT, a, b, c, d, "[N2]", SHORT, "9000,5", flags=TYPED + " --sheet N1", berth=["N1"] * 4),
    "berth headings": form(None, SHORT, "Berth: N1", a, b, "", "--- Berth N2 (n=2) ---", c, d, flags=TYPED, berth=BERTHS),
    "berth headings ja": form(None, SHORT, "【Ｎ１バース】", a, b, "■N2岸壁", c, d, flags=TYPED, berth=BERTHS),
    "named berths": form(None, SHORT, "North Quay", a, b, "South Quay", c, d, flags=TYPED, berth=["North Quay"] * 2 + ["South Quay"] * 2),
    "terminals share a number": form(None, SHORT, "Honmoku Berth 1", a, b, "Daikoku Berth 1", c, d, flags=TYPED, berth=["Honmoku Berth 1"] * 2 + ["Daikoku Berth 1"] * 2),
    "type headings ja": form(None, "表1 コンテナ船", SHORT, a, b, "", "表2 ばら積み船（2隻）", SHORT, c, d, ship_type=TYPES),
    "numbered type headings": form(None, SHORT, "1. Container vessels", a, b, "2. Bulkers", c, d, flags=TYPED, ship_type=TYPES),
    "berth and type": form(None, SHORT, "Berth N1 - container ships", a, b, "N2バース バルク船", c, d, ship_type=TYPES, berth=BERTHS),
    "second table in other units": form(None, EN, A, B, "", "船種,載貨重量トン数,接岸速度(m/s)", "コンテナ船,17650,0.081", "コンテナ船,52300,0.039"),
    "second row of units": form(None, "DWT,Velocity", "t,cm/s", a, b, "DWT,Velocity", "t,m/s", "17650,0.081", "52300,0.039", flags=TYPED),
    "side by side with titles": form(None, "Berth N1,,,Berth N2", f"{SHORT},,{SHORT}", f"{a},,{c}", f"{b},,{d}", flags=TYPED, berth=BERTHS),
    "side by side uneven": form(None, "No.,DWT,接岸速度(cm/s),DWT.1,接岸速度(cm/s).1", f"1,{a},{d}", f"2,{b},,", f"3,{c},,", flags=TYPED),
    "bow and stern ja": form(None, "船種,DWT,接岸速度(cm/s),", ",,船首,船尾", *(f"container,{row}" for row in ("28400,6.2,1", "41200,-0.5,4.8", "17650,8.1,", "52300,2,3.9"))),
    "fore and aft": form(None, "DWT,V fwd [m/s],V aft [m/s]", "28400,0.062,0.01", "41200,0.02,0.048", "17650,0.081,0.08", "52300,0.01,0.039", flags=TYPED),
    "bare ends": form(None, "Unit: cm/s", "Date,Berth,Type,DWT,Bow,Stern", velocities("6.2,1", "2,4.8", "8.1,3", "1,3.9")),
    "fiscal year in a column": form(None, "年度,計測月,計測日," + SHORT, "2022,12,8," + a, ",,11," + b, ",1,15," + c, ",2,19," + d, flags=TYPED, date=["2022-12-08", "2022-12-11", "2023-01-15", "2023-02-19"]),
    "second row bare": form(None, "Ship,DWT,Point,Speed (cm/s)", "A,28400,Fwd,6.2", ",,Aft,3", "B,41200,Fwd,4", ",,Aft,4.8", "C,17650,Fwd,8.1", ",,Aft,8", "D,52300,Fwd,3.9", flags=TYPED),
    "ends far apart": form(None, EN + ",位置", beside(*["船首"] * 4), velocities(*["1.5,船尾"] * 4)),
    "three columns": form(None, "Day,Month,Year," + SHORT, "8,May,2023," + a, "11,May,2023," + b, "15,May,2023," + c, "19,May,2023," + d, flags=TYPED, date=DATES),
    "three columns by era": form(None, "計測日,,,DWT,接岸速度", "令和年,月,日,,cm/s", "5,5,8," + a, ",,11," + b, ",,15," + c, ",,19," + d, flags=TYPED, date=DATES),
    "year beside the date": form(None, "年,計測日," + SHORT, "2023,5/8," + a, ",5/11," + b, ",5/15," + c, ",5/19," + d, flags=TYPED, date=DATES),
    "unit in a title": form(None, '"Berthing speeds, centimetres per second (wind in knots)"', "Type,DWT,Speed", *(row[14:] for row in ROWS)),
    "unit in a footnote": form(None, "船種,DWT,接岸速度", *(row[14:] for row in ROWS), "注）速度の単位は㎝/秒"),
    "unit in a labelled cell": form(None, "[data]", "Units:,cm/s", "", "Type,DWT,Speed", *(row[14:] for row in ROWS)),
    "tonnage in a title": form(None, "Sizes are DWT", "Type,Size,Speed (cm/s)", *(row[14:] for row in ROWS)),
    "scale in a title": form(None, "（単位：千トン）", JA, sizes("28.4", "41.2", "17.65", "52.3")),
    "scale in a header": form(None, EN.replace("DWT", "Deadweight (x1000 t)"), sizes("28.4", "41.2", "17.65", "52.3")),
    "kDWT": form(None, EN.replace("DWT", "kDWT"), sizes("28.4", "41.2", "17.65", "52.3")),
    "万 in a header": form(None, JA.replace("DWT", "載貨重量(万DWT)"), sizes("2.84", "4.12", "1.765", "5.23")),
    "scaled cells": form(None, EN, sizes("28.4K", "41.2 kDWT", "１万７６５０トン", "5万2300DWT")),
    "scale in a format": form(None, "[data]", EN, sizes('28400{0.0;"k"}', '41.2{0.0"千トン"}', '1.765{0.00"万DWT"}', "52300{#;##0;}")),
    "escaped unit in a format": form(None, "[data]", EN.replace(" (cm/s)", ""), velocities(*(v + r"{0.0\ \c\m\/\s}" for v in ("6.2", "4.8", "8.1", "3.9")))),
    "subtotals": form(None, JA, A, B, "N1 小計,,,69600,11", C, D, ",N2計,,69950,12", ",,全体平均,34888,5.75", ",,,最大,8.1"),
    "statistics": form(None, EN, ALL, "P95,,,50635,7.8", "Std dev,,,15000,1.8", ",Weighted mean,,34888,5.2"),
    "example in the margin": form(None, "," + JA, "(例),2020-04-01,A,コンテナ船,50000,10", *("," + row for row in ROWS)),
    "example above": form(None, "e.g.,2020-04-01,container,50000,10", EN, ALL),
    "port and berth in a title": form(None, "令和5年度横浜港本牧ふ頭 接岸速度調査", SHORT, a, b, c, d, flags=TYPED, port=["横浜港"] * 4, berth=["本牧ふ頭"] * 4),
    "port in an English title": form(None, "Port of Los Angeles Berthing Survey 2023", EN, ALL, port=["Los Angeles"] * 4),
    "port over the first of two tables": form(None, "Port: Kobe", EN, A, B, "", JA, C, D, port=["Kobe"] * 4),
    "port by an option": form(None, "神戸港", EN, ALL, flags="--port Kobe", port=["Kobe"] * 4),
    "labels in one cell": form(None, "港名：横浜港　施設名：本牧A-5", SHORT, a, b, c, d, flags=TYPED, port=["横浜港"] * 4, berth=["本牧A-5"] * 4),
    "labels over their values": form(None, "港湾名,係留施設名,船種", "清水港,第1岸壁,ばら積み船", "", SHORT, a, b, c, d, port=["清水港"] * 4, berth=["第1岸壁"] * 4, ship_type=["bulk"] * 4),
    "labels in a column": form(None, "Port,Kobe", "Surveyor,Sato", "Vessel type,Chemical tanker", SHORT, a, b, c, d, port=["Kobe"] * 4, ship_type=["tanker"] * 4),
    "labels right over the header": form(None, "施設名,北岸壁,,", "天候," + SHORT + ",備考", *(f"晴,{row}," for row in (a, b, c, d)), flags=TYPED, berth=["北岸壁"] * 4),
    "a terminal over its berths": form(None, "本牧ふ頭", JA, A, B, C, D.replace("N2", ""), berth=["N1", "N1", "N2", None]),
    "questions": form(None, "1. 着桟日（必須）,2. 使用桟橋,3. 船種を選択してください,4. What was the DWT of the ship?,5. 接岸速度をcm/sで入力してください", ALL, date=DATES, berth=BERTHS),
    "timestamps": form(None, EN, dates("Mon May 08 2023 15:04:05 GMT+0900 (JST)", "20230511T150405", "2023年5月15日 午後3時頃", "Fri May 19 15:04:05 JST 2023"), date=DATES),
    "longer names of types": form(None, "Type," + SHORT, "ケミカルタンカー," + a, "LPG/Chemical Tanker," + b, "Ro-Ro Cargo Ship," + c, "Bulk carrier (Handymax)," + d, ship_type=["tanker", "lpg", "roro", "bulk"]),
    "berths spelt two ways": form(None, EN, A, B.replace("N1", "ｎ－１"), C.replace("N2", "1-1"), D.replace("N2", "11"), berth=["N1", "N1", "1-1", "11"]),
    "a berth called NA": form(None, EN + ",Wind (m/s)", beside("NA", 3, 3, 3).replace("N1", "NA").replace("N2", "n/a"), berth=["NA", "NA", None, None], wind_m_s=[None, 3, 3, 3]),
    "tugs": form(None, JA + ",No. of tugs", beside("なし", "2隻", "3000PS×1+4000PS×2", "－"), tugs=[0, 2, 3, None]),
    "the law's spelling": form(None, SHORT + ",けい留施設,曳船", beside(*["崎守3号,二隻"] * 4, rows=(a, b, c, d)), flags=TYPED, berth=["崎守3号"] * 4, tugs=[2] * 4),
    "a space after each comma": form(None, (EN + ",No. of tugs,Wind (m/s)\n" + beside(*["2,7.5"] * 4)).replace(",", ", "), tugs=[2] * 4, wind_m_s=[7.5] * 4),
    "wind and current": form(None, JA + ",平均風速(m/s),潮流(cm/s)", beside("NW 7.5,-50", "北西4m/s,上げ潮 20", "3 SSE,憩流", "calm,10"), wind_m_s=[7.5, 4, 3, 0], current_m_s=[0.5, 0.2, 0, 0.1]),
    "yes and no": form(None, JA + ",バウスラスター,Pilot on board,接岸支援装置の有無", beside("○,Y,あり", "×,N,なし", "使用,2名,1", "－,none,FALSE"), thruster=[True, False, True, None], pilot=[True, False, True, False], docking_aid=[True, False, True, False]),
    "levels": form(None, JA + ",積載状況,Exposure", beside("満載,港内", "積荷,Sheltered", "空船,外洋", "半載,open sea"), loading=["laden", "laden", "ballast", "半載"], exposure=["sheltered"] * 2 + ["exposed"] * 2),
    "placeholders in conditions": form(None, EN + ",Wind (kn),Depth (m)", beside("-9999,12", "99,-999", "-1,12", "999.9,12"), wind_m_s=[None] * 4, depth_m=[12, None, 12, 12]),
}
DOUBTS = {
    "hidden first row": form("hidden-rows", "[data]", JA, "! 2023-05-01,N1,container,30000,9", ALL),
    "hidden but real": form("hidden-rows", "[data]", EN, A, "! " + B, C, D, remedy=1),
    "struck velocity": form("struck-rows", "[data]", EN, A, B.replace("4.8", "~9.9"), B, C, D),
    "hidden twin": form("rival-columns", "[data]", EN.replace("Vel", "(hidden)Vel") + ",Velocity (cm/s)", velocities("7,6.2", "7,4.8", "7,8.1", "7,3.9")),
    "hidden size": form("rival-columns", "[data]", EN.replace("DWT", "(hidden)DWT") + ",DWT (revised)", beside(*DWT, rows=sizes(*["9000"] * 4).split("\n"))),
    "hidden and alone": form("hidden-columns", "[data]", EN.replace("Vel", "(hidden)Vel"), ALL),
    "corrected ja": form("rival-columns", JA + ",補正後接岸速度(cm/s)", velocities("7,6.2", "7,4.8", "7,8.1", "7,3.9")),
    "a rival without a subject": form("rival-columns", JA + ",修正値", velocities("7,6.2", "7,4.8", "7,8.1", "7,3.9"), remedy=1),
    "a factor in a note": form("units", EN, A, B, "Values x10 from here", C, D),
    "types in an unknown column": form("remarks", "Group," + SHORT, *(f"{kind},{row}" for kind, row in zip(TYPES, (a, b, c, d), strict=True)), flags=TYPED, ship_type=TYPES),
    "round figures apart": form("totals", SHORT, a, b, c, d, "", "50000,10", flags=TYPED),
    "example without a number": form("examples", "No.," + SHORT, "0,50000,10", "1," + a, "2," + b, "3," + c, "4," + d, flags=TYPED),
    "speed far out": form("rival-columns", EN + ",Speed at 50 m (cm/s)", beside(20, 18, 25, 16)),
    "an unknown rival": form("rival-columns", JA + ",レーザー値(cm/s)", velocities("7,6.2", "7,4.8", "7,8.1", "7,3.9"), remedy=1),
    "numbers without a header": form("rival-columns", "[data]", EN + ",Pilot", beside("Ito,", "Ito,5.1", "Abe,", "Abe,")),
    "old sheet": form("other-sheets", "[旧データ]", JA, velocities(7, 7, 7, 7), "[確定]", JA, ALL),
    "unclear sheets": form("other-sheets", "[Sheet1]", EN, A, B, "[Sheet2]", EN, C, D),
    "sheet with another word": form("other-sheets", "[2022]", EN, A, B, "[2023]", EN.replace("Velocity", "Closing rate"), C, D),
    "sheet without a header": form("other-sheets", "[data]", EN, ALL, "[more]", "2023-06-01,N2,container,30000,5"),
    "sheet in German": form("other-sheets", "[data]", EN, ALL, "[Juni]", "Datum,DWT,Geschw.", "2023-06-01,30000,5"),
    "transposed sheet": form("other-sheets", "[data]", EN, ALL, "[June]", "DWT,30000,31000", "Speed (cm/s),5,6"),
    "rows above": form("other-tables", "2023-05-01,N1,container,30000,9", "", EN, ALL),
    "unknown table below": form("other-tables", EN, ALL, "", "Date,Ship,Poids,Vitesse (cm/s)", "2023-06-01,Aoi,30000,5"),
    "shifted row": form("other-tables", EN, ALL, "2023-06-01,container,30000,5"),
    "calibrated rival": form("rival-columns", EN + ",Calibrated speed (cm/s)", velocities("7,6.2", "7,4.8", "7,8.1", "7,3.9")),
    "unknown table above": form("other-tables", "Ship,Capacity,Closing speed", "Aoi,30000,5", "", EN, ALL),
    "lower table beside": form("other-tables", "[data]", EN, beside("", ",DWT,Speed (cm/s)", ",30000,5", ",31000,6")),
    "prefixed table beside": form("other-tables", EN + ",South DWT,South speed (cm/s)", beside("30000,5", "31000,6", ",", ",")),
    "unlike table beside": form("other-tables", f"{SHORT},,Deadweight,Speed (mm/s)", f"{a},,17650,81", f"{b},,52300,39", flags=TYPED),
    "berthing in a note": form("remarks", EN, ALL, '"Late entry: 2 June, 31,000 DWT, 6.1 cm/s"'),
    "unit changes ja": form("units", JA, A, B, "※以下、単位はノット", C[:-3] + "0.16", D[:-3] + "0.08", velocity_m_s=KNOTS),
    "units row": form("units", EN, A, B, ",,,,(m/s)", C[:-3] + "0.081", D[:-3] + "0.039"),
    "unit changes back": form("units", EN, A, "Spare logger: mm/s", B[:-3] + "48", "Main logger again: cm/s", C, D),
    "title against header": form("units", "Speeds in mm/s", EN, velocities(62, 48, 81, 39)),
    "footnote with a unit": form("units", EN, ALL, "* June's values are in knots", remedy=1),
    "tonnage changes": form("units", JA, A, B, "これより下は総トン数", C.replace("17650", "8820"), D.replace("52300", "17640"), dwt=[28400, 41200, 10000, 20000]),
    "unit in a remark": form("remarks", EN + ",Remarks", velocities("6.2,", "4.8,", "0.16,in knots", "0.08,kt"), velocity_m_s=KNOTS),
    "unit by a footnote mark": form("remarks", JA + ",備考", velocities("6.2,", "4.8,", "0.16,※1", "0.08,※1"), "※1 単位はノット", velocity_m_s=KNOTS),
    "tonnage in a remark": form("remarks", JA + ",備考", beside("", "", "総トン数", "").replace("17650", "8820"), dwt=[28400, 41200, 10000, 52300]),
    "format against header": form("units", "[data]", EN, velocities(6.2, 4.8, '0.16{0.00"ノット"}', '0.08{0.00" kt"}'), velocity_m_s=KNOTS),
    "header against option": form("units", EN.replace("DWT", "GT"), sizes("8820", "8820", "17640", "17640"), flags="--column dwt=D", dwt=[10000, 10000, 20000, 20000]),
    "unclear headings": form("headings", SHORT, "本牧", a, b, "大黒", c, d, flags=TYPED, berth=["本牧", "本牧", "大黒", "大黒"]),
    "unknown type heading": form("headings", SHORT, "Container ships", a, b, "Feeders", c, d, remedy=1),
    "type in a sentence": form("headings", SHORT, a, b, "All the calls from this line on were bulk carriers.", c, d, flags=TYPED, ship_type=TYPES),
    "title against the type": form("headings", "バルク船の接岸速度", SHORT, a, b, c, d, flags=TYPED, ship_type=["bulk"] * 4),
    "type written once": form("written-once", "Type," + SHORT, "container," + a, "," + b, "bulk," + c, "," + d, flags=TYPED, ship_type=TYPES),
    "berth in an unmeasured row": form("written-once", "Berth," + SHORT, "N1," + a, "," + b, "N2,9000,-", "," + c, "," + d, flags=TYPED, berth=BERTHS),
    "statistics ja": form("totals", "船名," + SHORT, "青葉丸," + a, "北丸," + b, "海丸," + c, "空丸," + d, "95%値,50000,7.8", "設計採用値,50000,10", flags=TYPED),
    "a word for a number": form("totals", "No.," + SHORT, "1," + a, "2," + b, "3," + c, "4," + d, "Bemessung,48200,7.9", flags=TYPED),
    "a heading against the column": form("headings", EN, A, B, "The ships from here on were bulk carriers.", C, D, ship_type=TYPES),
    "unknown statistic": form("totals", EN, ALL, ",,,50000,10", flags=TYPED),
    "unlabelled mean": form("totals", SHORT, a, b, c, d, "34888,5.75", flags=TYPED),
    "mean in another tongue": form("totals", "Ship," + SHORT, "A," + a, "B," + b, "C," + c, "D," + d, "Moyenne,34888,5.8", flags=TYPED),
    "dated mean": form("totals", EN, ALL, "2023-05-31,Average,container,34888,5.75"),
    "after the totals": form("totals", "Ship," + SHORT, "A," + a, "B," + b, "C," + c, "D," + d, "Mean,,5.75", "For the fender,50000,10", flags=TYPED),
    "example by its names": form("examples", JA, "2020-04-01,○○岸壁,コンテナ船,50000,10", ALL),
    "example by its remark": form("examples", EN + ",Notes", "2020-04-01,A1,container,50000,10,Example - delete this row", ALL),
    "example by its heading": form("examples", JA, "【記入例】", "2020-04-01,A1,コンテナ船,50000,10", "", ALL),
    "rejected": form("excluded-rows", JA + ",採否", beside(*["○"] * 4), "2023-06-01,N2,container,30000,25,×"),
    "bounds ja": form("qualifiers", JA + ",区分", beside(*[""] * 4), "2023-06-01,N2,container,30000,2,未満"),
    "bound in a remark": form("qualifiers", EN + ",Remarks", ALL, "2023-06-01,N2,container,30000,1,below detection limit"),
    "bound in a format": form("qualifiers", "[data]", EN, ALL, '2023-06-01,N2,container,30000,2{"<"0.0}'),
    "nines": form("placeholders", EN, ALL, "2023-06-01,N2,container,99999,5"),
    "declared placeholder": form("placeholders", JA, ALL, "2023-06-01,N2,container,8888,5", "2023-06-02,N2,container,30000,9.99", "※8888は不明、9.99は欠測"),
    "formula for a size": form("formulas", "[data]", EN, ALL, "2023-06-01,N2,container,=D2*2,5"),
    "merged pairs": form("pairs", "[data]", EN, *(f"{row}\n^,^,^,^,1.5" for row in ROWS)),
    "repeated pairs": form("pairs", EN, *(f"{row[:-3]}1.5\n{row}" for row in ROWS)),
    "split thousands": form("split-numbers", EN, sizes("28,400", "41200", "17,650", "52300")),
    "split into the remark": form("split-numbers", JA + ",備考", velocities("6,2", "4.8,雨", "8,1", "3.9")),
    "all split": form("split-numbers", EN + ",Pilot", velocities("6,2,Ito", "4,8,", "8,1,", "3,9,Abe")),
    "negative": form("negative", JA, velocities("▲6.2", "-4.8", "－8.1", "−3.9")),
    "berths as text dates": form("berth-dates", JA, ALL.replace("N1", "1月2日").replace("N2", "Mar-01"), berth=["1-2", "1-2", "3-1", "3-1"]),
    "swapped": form("dates", "[data]", EN, dates("2023-08-05", "2023-11-05", "5/15/2023", "5/19/2023"), date=DATES),
    "fiscal year": form("dates", "令和4年度調査", JA, dates("12月8日", "12月11日", "1月15日", "2月19日"), date=["2022-12-08", "2022-12-11", "2023-01-15", "2023-02-19"]),
    "departures": form("departures", JA + ",区分", beside(*["入"] * 4), "2023-05-20,N2,container,52300,14,出"),
    "departures as a direction": form("departures", EN + ",Direction", beside(*["Inbound"] * 4), "2023-05-20,N2,container,52300,14,Outbound"),
    "departures under a heading": form("departures", JA, ALL, "【離岸】", "2023-05-20,N2,container,52300,14"),
    "a row of instructions": form("text-rows", EN, "day 1 to 31,your code,see list,in tonnes,to 1 decimal", ALL),
    "lines in quotes": form("quotes", EN + ",Remarks", beside('"first written as\n2023-05-08,N1,container,28000,6.0"', "", "", "")),
    "year of typing": form("dates", "[2023]", EN, dates(*(f"2026{date[4:]}{{d-mmm}}" for date in DATES)), date=DATES),
}
# fmt: on
