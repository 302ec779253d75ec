"""What an answer warns of, in English and Japanese. The report's calculator shows the same."""

from dataclasses import dataclass, field

TEXTS = {
    "longitudinal": (
        "{count} of the {n} rows (such as the 1972 ferry rows) give the velocity along the ship's "
        "axis, not toward the quay.",
        "{n}件のうち{count}件(1972年のフェリーなど)は、岸壁直角方向ではなく船軸方向の速度です。",
    ),
    "one_size": (
        "The rows are of one ship size ({size}), so there is no slope and the fit holds for that "
        "size alone.",
        "データの船型は1種類({size})のため傾きは求められず、この船型にのみ適用できます。",
    ),
    "no_slope": (
        "The rows are too few, or too alike in size, for a slope. Size is not taken into account.",
        "件数が少ないか船型の幅が狭いため、傾きは求めていません。船型の影響は考慮されません。",
    ),
    "few_rows": (
        "Only {n} berthings: few rows for a design value. Consider the upper bound.",
        "データは{n}件のみです。信頼上限の採用を検討してください。",
    ),
    "summary": (
        "{count} of the {n} velocities are missing, and are carried by Note 864's printed summary.",
        "{n}件のうち{count}件は接岸速度が欠落しており、国総研資料864の統計値で代表しています。",
    ),
    "rows_only": (
        "This fit uses only the {n} rows with a velocity. It leaves out the {count} that a printed "
        "summary carries, so it also differs from the lognormal fit in its data.",
        "この当てはめは接岸速度のある{n}件のみを用い、統計値で代表する{count}件を含みません。",
    ),
    "tail": (
        "A coverage of {coverage}% lies in the tail beyond what {n} berthings can show. "
        "It is an extrapolation that rests on the assumed distribution.",
        "カバー率{coverage}%は{n}件のデータで確認できる範囲を超え、仮定した分布による外挿です。",
    ),
    "extrapolated": (
        "The size is outside the data ({range}). The result is extrapolated.",
        "船型がデータの範囲({range})の外にあります。結果は外挿です。",
    ),
    "domestic_gt": (
        "This fit is on Japanese domestic GT. International GT is {ratio} times as large: for "
        "that, give --gt-kind international.",
        "この回帰式は国内総トン数によります。国際総トン数はその{ratio}倍です。",
    ),
    "pooled": (
        "This fit pools all ship types. Note 864 gives it for reference only.",
        "全船種をまとめた回帰式です。国総研資料864は参考値としています。",
    ),
    "few_berths": (
        "The variance between berths rests on only {count} berths or campaigns.",
        "バース間の分散は{count}箇所のバース・調査のみから推定しています。",
    ),
    "no_berth_model": (
        "Too few berths were measured to estimate berth effects. This is the ship type's own fit.",
        "バース数が少なくバース効果を推定できないため、船種の回帰式を用いています。",
    ),
    "approximate_bound": (
        "The upper bound is approximate for this model, and tends to be too low with few rows.",
        "このモデルの信頼上限は近似値で、件数が少ないと過小になりがちです。",
    ),
}


@dataclass(frozen=True)
class Caveat:
    code: str
    values: dict[str, object] = field(default_factory=dict)

    def text(self, language: str = "en") -> str:
        return TEXTS[self.code][language == "ja"].format(**self.values)
