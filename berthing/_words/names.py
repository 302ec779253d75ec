"""How ship types, distributions and other codes are called, in English and Japanese."""

LANGUAGES = ("en", "ja")

NAMES = {
    "container": ("Container ship", "コンテナ船"),
    "cargo": ("Cargo ship", "貨物船"),
    "bulk": ("Bulk carrier", "バルク船"),
    "tanker": ("Tanker", "タンカー"),
    "lng": ("LNG carrier", "LNG船"),
    "ferry": ("Ferry", "フェリー"),
    "car_carrier": ("Car carrier", "自動車専用船"),
    "roro": ("RORO ship", "RORO船"),
    "roro_pcc": ("RORO, car carrier", "RORO船・自動車専用船"),
    "lpg": ("LPG carrier", "LPG船"),
    "passenger": ("Passenger ship", "旅客船"),
    "all": ("All types", "全船種"),
    "dwt": ("DWT", "DWT"),
    "gt": ("GT", "GT"),
    "lognormal": ("Lognormal", "対数正規分布"),
    "normal": ("Normal", "正規分布"),
    "weibull": ("Weibull", "ワイブル分布"),
    "gamma": ("Gamma", "ガンマ分布"),
    "chi_square": ("χ²", "χ²"),
    "kolmogorov_smirnov": ("Kolmogorov-Smirnov", "K-S"),
    "anderson_darling": ("Anderson-Darling", "A-D"),
    "published": ("Published", "原典"),
    "calibrated": ("Calibrated", "較正済み"),
    "dataset": ("This dataset", "本データ"),
    "unmeasured": ("Unmeasured berth", "未計測のバース"),
    "parallel_body_length": ("Parallel body length", "平行舷長さ"),
    "frontal_wind_area": ("Frontal wind area", "正面受風面積"),
    "lateral_wind_area": ("Lateral wind area", "側面受風面積"),
    "full": ("Full load", "満載"),
    "ballast": ("Ballast", "バラスト"),
    "virtual_seabed_plus_inverse_beta": ("Virtual seabed + 1/β", "仮想海底面 + 1/β"),
    "seabed_plus_inverse_beta": ("Seabed + 1/β", "海底面 + 1/β"),
    "virtual_seabed": ("Virtual seabed", "仮想海底面"),
    "seabed": ("Seabed", "海底面"),
}


def name_of(code: str, language: str) -> str:
    """A code without a name, such as a user's own ship type, stands for itself."""
    return NAMES.get(code, (code, code))[LANGUAGES.index(language)]


def case_name(case: str, language: str) -> str:
    """A fender case, such as "dataset J1", word by word."""
    return " ".join(name_of(word, language) for word in case.split(" "))
