# Every word that detection knows, in English and Japanese. A change here reaches no stored row.
#
# A list holds alternatives, each a regular expression. <name> stands for another list, and a first
# entry '(?i)' ignores case. Unless a section says otherwise, a text is compared in lower case,
# with full-width characters narrowed.

# ---- Names. Each must match a whole text, without its spaces and punctuation. A part is never
# enough: 設計接岸速度 and "wind speed" are not the berthing velocity. The first match wins.

headers:
  velocity:
  - '(measured|adopted|計測|実測)?(normal|transverse|perpendicular)?(berthing|approach|docking|contact|impact)?<speed_name>(採用値?)?'
  - 'vb?|採用(値|速度)?|adopted|着[岸桟]速度採用'
  first_contact: ['<speed_name>?((first|initial|1st)(contact)?|初期(接触|接岸)時?)<speed_name>?']
  final_contact: ['<speed_name>?((final|last)(contact)?|着[岸桟]時?|最終接触)<speed_name>?']
  unit: ['(<speed_name>|<size_name>)?(units?|単位)', 'tonnage(kind|type)']
  dwt:
  - '(<size_name>|ship|vessel)?(dwt?|deadweight(ton(nage|nes|s)?)?|載[貨荷]重量(トン数?)?|重量トン数?)(dwt)?'
  gt: ['<gt_name>(gt)?']
  domestic_gt: [<domestic><gt_name>, <gt_name><domestic>]
  international_gt: [<international><gt_name>, <gt_name><international>]
  displacement: ['<size_name>?(displacement(tonnage)?|disp|dt|(満載)?排水(量|トン数?))']
  tonnage: [<size_name>]
  gt_kind: ['gt(kind|type)', kindofgt, '総トン数の?(種類|種別|区分)']
  ship_type: ['(ship|vessel)?(type|kind)', '(type|kind)of(ship|vessel)', '船種名?', '船舶の?種[類別]']
  date:
  - '(berthing|measurement|survey|arrival)?date(time)?'
  - '(計測|測定|観測|調査|接岸|着岸|入港)?(年月日|日付|日時)'
  - '(計測|測定|観測|調査|接岸|着岸|入港)日'
  berth: ['(berth|quay|jetty|wharf)(name|no|id)?', '(バース|岸壁|施設|埠頭バース施設)(名|番号|no)?']
  port: ['(port|harbou?r)(name)?', '港湾?(地区)?名?']
  ship_name: ['(ship|vessel)(name)?', 船名, 船舶名]
  record_no: ['no', nr, '#', id, 'record(no|id)', number, 番号, 通し番号, 整理番号]
  direction: ['(velocity)?direction', '(速度の?|計測)方向']
  instrument: [instrument, '(計測|測定)(方法|機器|器)']
  loading: ['loading(condition)?', '[載積][荷貨載]状[態況]']
  resolution: [resolution, 分解能]
  depth: ['(water|berth)?depth', '(計画)?水深']
  design_ship_dwt: [designshipdwt, '対象船[舶型]dwt']
  design_velocity: ['(design(berthing)?|設計)<speed_name>']
  angle: ['(berthing|approach)?angle', '(接岸)?角度']
  tugs: ['(numberof)?tug(boat)?s?', '(タグ(ボート)?|曳船)(隻?数)?']
  wind: ['wind(speed|velocity)?', 風速]
  wave_height: ['waves?(height)?', '(有義)?波高']
  arrival_draft: ['(arrival|berthing|入港時?|接岸時)<draft>']
  full_draft: ['(full(load)?|max(imum)?|loaded|満載)<draft>']
  draft_ratio: ['<draft>(ratio|率|比)']
  parallel_body: ['parallel(body|side)(length)?', '平行舷長さ?']
  frontal_area: ['front(al)?(wind)?area', '正面(受風|投影)?面積']
  lateral_area: ['(lateral|side)(wind)?area', '側面(受風|投影)?面積']

# What a cell of a field says. A list's name is the value: a code, a number in SI, `yes` or `no`.
values:
  ship_type:
    container: [container<ship>, '(フル)?コンテナー?(専用)?船?']
    cargo: ['(general)?cargo<ship>', '(一般)?貨物船?']
    bulk: ['(dry)?bulk<ship>', bulker, ore<ship>, 'バルク(船|キャリア)?', バルカー,
      '鉱石(専用|運搬)?船', '(ばら|バラ|撒)積み?(貨物)?船']
    tanker: ['(crude)?(oil|product)?tanker<ship>', vlcc, '(原油|石油|オイル)?タンカー', '油[槽送]船']
    lng: ['lng(<ship>|tanker|c|(運搬)?船|タンカー)']
    ferry: ['(car)?ferry(<ship>|boat)', ferries, '(カー)?フェリー船?']
    car_carrier: ['(pure)?(car|vehicles?)carriers?', 'pct?c船?', '自動車(専用|運搬)?船']
    roro: ['(roro|rollonrolloff|ローロー)(<ship>|船)']
    lpg: ['lpg(<ship>|tanker|(運搬)?船|タンカー)']
    passenger: ['(passenger|cruise)<ship>', '旅?客船', 'クルーズ客?船']
  gt_kind:
    domestic: ['<domestic><gt_name>?']
    international: ['<international><gt_name>?']
  direction:
    normal: [normal, perpendicular, transverse, '(岸壁)?直角(方向)?', 横方向]
    longitudinal: [longitudinal, axial, '(船軸|船首尾|縦)方向']
    unknown: [unknown, 不明]
  # These add to the spellings in _config/conditions.py.
  yes_no:
    'yes': ['y', 't', 'on', used, 'in ?use', 'on ?board', present, fitted, installed, available,
      '[●◎✓✔☑レ]', はい, '(使用|乗船|設置|装備|きょう導|嚮導)(有り?|あり|した|中|済み?)?']
    'no': ['n', 'f', x, 'off', none, nil, 'not ?(used|fitted|installed|on ?board)', unused, without,
      '[✗✖☓]', いいえ, '[不未非](使用|乗船|設置)', '(使用|乗船|設置|装備)(せず|無し?|なし|しない)']
  thruster:
    'yes': ['((bow|stern|both|and|only)|バウ|スタ[ーン]+|船首|船尾|船首尾|両方|のみ)+']
  pilot:
    'yes': ['[12](名|人|pilots?)?']
    'no': ['0(名|人)']
  exposure:
    sheltered: [protected, 'inner(harbou?r)?', '(防波堤|湾)内', 内港, 内湾, 静穏, '遮蔽(有り?|あり|域|されている)']
    exposed: ['open(sea)?', unsheltered, unprotected, offshore, 防波堤外, 非遮蔽, '遮蔽(無し?|なし)',
      '外[洋海]に面(する|している)?']
  loading:
    full: [満, 積, 実入り?]
    ballast: [空, 空倉]
  tugs:
    '0': ['no(ne|tugs?)?', nil, without, x, '無し?', なし, '[不未]使用', '使用(せず|無し?|なし)']
    '1': [一隻]
    '2': [二隻]
    '3': [三隻]
    '4': [四隻]
  wind:
    '0': [calm, 静穏, 無風]
  current:
    '0': ['slack(water)?', 憩流]
# A longer name of a ship type, which must mention just one. These are sought anywhere in it.
type_within:
  container: [container, コンテナ]
  cargo: [cargo, 貨物]
  bulk: [bulk, '\bore\b', バルク, バルカー, '(ばら|バラ|撒)積', 鉱石]
  tanker: [tanker, '\b[uv]lcc\b', タンカー, '油[槽送]']
  lng: [lng, 液化天然ガス]
  lpg: [lpg, 液化石油ガス]
  ferry: [ferry, フェリー]
  car_carrier: ['\b(car|vehicles?|truck) carrier', '\bpct?c\b', 自動車]
  roro: ['\bro[-/ ]?ro(?![a-z])', ローロー]
  passenger: [passenger, cruise, 客船, 旅客, クルーズ]
# A wider type, with those that may stand beside it and win: an "LPG tanker" is no oil tanker.
type_gives_way:
  cargo: [roro, bulk]
  tanker: [lng, lpg]
  passenger: [ferry]
no_known_type: ['\b(non|not|or|tug|barge|break|obo|oil/ore|ore/oil)\b', breakbulk, 'fuel|power|bunker', 燃料, 貨客,
  '(?<!natural )(?<!petroleum )gas', '\?',
  '(?<!天然)(?<!石油)ガス', 以外, 非, 'また[はも]', 兼用, バージ, はしけ, 台船, 'general.*bulk|bulk.*general|一般.*(ばら|バラ)']
tug_power: ['\d[\d,.]*k? ?(ps|b?hp|kw|t(ons?)?\b|馬力|トン)級?']
tug_count: ['[\s()]*([x*] ?\d\d? ?<tug_word>?|\d\d? ?([x*]|<tug_word>)?)[\s()]*']
tug_word: ['tug(boat)?s?', boats?, 隻, 杯, 台]
# A wind's or a current's direction, before or after its speed.
bearing_beside: ['(?i)', '^<bearing>[\s,/:・、]*', '([\s,・、(]+|(?<=\d)/)<bearing>\)?$']
bearing: ['[nesw]{1,3}(ly)?', '((north|south|east|west)[- ]?)+(erly)?', 'var|vrb', '\d{2,3} ?(°|deg)',
  '[東西南北]{1,3}(の?風|流|寄り)?', flood, ebb, '[上下]げ潮?']
all_types: ['all(types)?', 全船種]

units:
  velocity:
    m/s: [ms, msec, ms1, mps, m秒, m毎秒, 'メートル毎?秒', 'met(er|re)spersecond']
    cm/s: [cms, cmsec, cms1, cmps, cm秒, cm毎秒, 'センチ(メートル)?毎?秒',
      'centimet(er|re)s?(per|a)second', 'cmpers(ec|econd)?']
    mm/s: [mms, mmsec, mms1, mmps, mm秒, mm毎秒, 'ミリ(メートル)?毎?秒',
      'millimet(er|re)s?(per|a)second', 'mmpers(ec|econd)?']
    m/min: [mmin, m分, 'met(er|re)sperminute']
    km/h: [kmh, kph]
    ft/s: [fts, ftsec, fps, feetpersecond]
    ft/min: [ftmin, fpm, feetperminute]
    cm/min: [cmmin, cm分]
    in/s: [ins, insec, ips, 'inch(es)?(per)?s(ec|econd)?']
    mph: [mph]
    kn: [kn, 'kts?', 'knots?', ノット]
  mass:
    t: [t, mt, 'tons?', 'tonnes?', トン]
    1000 t: [kt, '千(t|トン)?', 'x?1000(t|tons?|tonnes?|トン)?']
    10000 t: ['万(t|トン)?']
  length:
    m: [m, 'met(er|re)s?', メートル]
    cm: [cm]
    ft: [ft, feet]
  area:
    m2: [m2, sqm]
  angle:
    deg: [deg, 'degrees?', °, 度]
  count:
    number: [隻]

speed_name: [velocity, speed, vel, 接岸速度, 速度, 速力]
size_name: ['(ship|vessel)?(size|tonnage)', '(接岸|船舶)?(船型|トン数)']
gt_name: ['<size_name>?(gt|grt|gross(register(ed)?)?(ton(nage|s)?)?|総トン数?|総屯数)']
domestic: [domestic, japanese, 国内]
international: [international, intl, itc, 国際]
draft: [draft, draught, '[喫吃]水']
ship: ['(ships?|vessels?|carriers?)?']
bare: {unit: ['units?', 単位]}
before_unit: [in, unit, 単位]
total: ['(grand|sub)?totals?', sum, average, avg, mean, median, 'max(imum)?', 'min(imum)?', stdev,
  std, sd, count, summe, gesamt, '[合小総]?計', '平均値?', '最[大小]値?', 中央値, 標準偏差, 件数]

# ---- Whole cells.

no_value: ['', n/a, '#n/a', na, nan, 'null', none, nil, なし, 無し, 欠測, 記載無し, 不明]
also_a_name: [NA]  # in a column of berths, and in these capitals
ditto: [〃, ″, '"', ”, "''", 々, 同上, 同, 仝, ditto, 'do\.']
# A logger's number for a condition that it did not measure.
placeholders:
  any: ['-?(99+(\.9+)?|8888+|9\.99+)', '-(1|9|9\.9)']
  angle: ['-?99+(\.9+)?']
  depth: ['-?99+(\.9+)?']
  design_ship_dwt: ['-(99+(\.9+)?|8888+|9\.9+|1|9)', '9{6,}(\.9+)?', '8{7,}']
# What a number format adds to a size.
shows_thousands: ["[,']?000", 'thousands?( t\w*)?', '[x×] ?1,?000']

# ---- Headers that only resemble a name. These are sought anywhere in the text.

# What a form says around a name: a question's number, a request, or a hint in brackets.
filler:
- '^\W*(q|問|設問)\s?\d\d?\W*|^\d\d?[.):、] ?(?=\D)'
- '[(\[【][^()\[\]【】]*<hint>[^()\[\]【】]*[)\]】]'
- '[をで]?ご?(入力|記入|選択|回答|選んで|教えて|お?書[いき]て?)(して)?(ください|下さい|願います|すること).*|を'
- 'は(何|いくつ|いくら|いつ|どこ|どれ)?(で(す|した)か)?\?|は(何|いくつ|いくら|いつ|どこ|どれ)で(す|した)か'
- '\b(please|enter|select|choose|state|give|specify|what|which|was|is|the|your|this|required)\b'
- '(ship|vessel)[''’]s|\bof (the |this )?(ship|vessel)\b(?=\W*$| ?[(\[])|(本船|船舶)の|当該'
hint: [入力, 記入, 選択, 必須, 任意, 半角, 小数, '例[:)]', 'e\.g', required, optional, please, select, enter,
  decimal, yyyy]
# A word of a field, in a header that is no known name. The column's cells decide.
mentions:
  date: ['date(time)?', '\bday\b', 'time ?(stamp)?', 年月日, 月日, '日[付時]?', 時刻]
  port: ['\bport\b', 'harbou?r', '港湾?']
  berth: ['\b<quay>s?\b', '\bdock\b', <quay_ja>, ドルフィン, '((係|繋|けい)留)?施設',
    '((係|繋|けい)留|係船|接岸|着[岸桟])(場所|先)']
  ship_type: [type, kind, category, 船種, '種[類別]']
  ship_name: ['(ship|vessel|vsl) ?name', 'name of (ship|vessel)', '\bvsl\b', '本?船舶?名']
  record_no: ['serial|\bseq\b|\bref\b', 連番, 通番, 項番, 管理番号]
  tugs: ['\btug ?(boat)?s?', 'タグ(ボート)?', '[曳引]き?船', えい船]
  thruster: ['thrusters?', 'スラスター?']
  pilot: ['pilot(age)?', '水先(案内)?人?', パイロット]
  docking_aid: ['(docking|berthing) (aid|assist\w*)( system)?', '\b(das|bas)\b',
    '(接岸|着[岸桟])(支援|援助)(装置|システム)?', '接岸速度計']
  exposure: [exposure, 'shelter(ing)?', '遮蔽|遮へい|しゃへい']
  loading: ['load(ing)?', '[載積][荷貨載付]']
  wind: ['wind ?(speed|velocity)?', '(風向\W?)?風速?']
  wave_height: ['waves? ?(height)?', '\bh(s|m0|1/3)\b', '波[高浪]']
  current: ['(tidal )?(current|stream) ?(speed|velocity)?', '(潮流)?(流向\W?)?流速', '潮流(速度?)?']
  angle: [angle, '角度?']
  depth: [depth, 水深]
# Beside a mention, these leave a header plainly the field's.
beside_a_mention:
- '\b(name|no|nr|number|id|code|of|in|on|at|used?|board|attendance|assisting|mean|average|avg|significant)\b'
- '\b(ship|vessel|berthing|berthed|docking|arrival|call|survey|measured|observation|water|state|status|condition|bow|y|n|yes|local)\b'
- '[接着][岸桟]時?|入港時?|計測|測定|観測|調査|実施|使用|利用|対象|乗船|有無|状[況態]|区分|条件|平均|有義|前面'
- '船舶?|バウ|名称?|番号|隻?数|の|[\W_]'
# These may head a field, or something else. Only cells that look like it let it be read.
hints:
  berth: [place, location, site, where, terminal, facility, 場所, 地点, 箇所, 位置, ターミナル]
  port: [place, location, site, where, 場所, 地区]
  ship_type: [class, 区分, 分類, 船型]
# With these, a column is about another time, place or thing.
unlike:
  any: ['\b(previous|last|next|origin|destination|from|design|planned|forecast|limit|allow\w*|max\w*)\b',
    '前[回港]|次[回港]|仕[出向]|設計|計画|予[定報]|許容|制限|限界|最大']
  date: ['buil[dt]|deliver|birth|depart|sail|unberth|\b(atd|et[abd])\b|enter(ed|y)|entry|submit|updat|creat',
    'report|check|calibrat|expir|issue|modif|approv', '建造|竣工|進水|出[港航]|離|記入|入力|作成|提出|更新|確認|報告|[校較]正|登録|承認|回答']
  port: ['regist|home|flag|load|discharg|side|st(ar)?b', '船籍|[母積揚寄]港|舷|事務所|提出|送付|宛']
  berth: ['type|struct|length|depth|side|operator|owner', '構造|形式|種[類別]|延長|水深|舷|管理者']
  ship_type: ['<quay>|<quay_ja>|cargo|fender|tug|sensor|target', '貨物|品|防舷材|タグ|対象|施設']
  tugs: ['power|pull|time|hour|name|order', '馬力|出力|時間|名']
  thruster: ['power|fail|fault|defect|stern', '馬力|出力|故障|船尾|スターン']
  pilot: ['exempt|name', '免除|名(?!前)']
  docking_aid: ['fail|fault', 故障]
  wind: ['gust|area|force|beaufort|\bbft\b', '瞬間|面積|風力|風圧|階級']
  wave_height: ['period|length|direction', '周期|波長|波向']
  angle: ['wind|current|wave|rudder|heel|list|drift|head|flare|velocity|speed', '風|潮|流|波|舵|傾|方位|速度']
  depth: ['keel|ship|vessel|mould|mold|dra(ft|ught)', '余裕|型深|[喫吃]水']
# The unit that a header in these words has, if it names none. A warning says so.
usual_units:
  wind: {m/s: [風速]}
# Around a berth's or a port's own name.
around_a_place: ['\b(<quay>|no|port|harbou?r|of|the)(?![a-z])', <quay_ja>, '[第号番]', 港$]
kind_of_quay: [quay, pier, jetty, wharf, dolphin, 岸壁, 桟橋, ドルフィン]
# A speed of another phase than the berthing: of leaving, or of a ship that is still far out.
leaving: ['depart|unberth|undock|unmoor|sailing|leaving|cast(ing)?.off|outbound', '離[岸桟]|出[港航]|解らん']
far_out: ['approach|\bentr(y|ance)|channel|fairway|transit|\d ?(m|l)\b(?!/)', '[進侵]入|入港|航[行路]|港[口内]|手前|接近']
time_of_day: ['time', 時刻, 時間, '[接着][岸桟]時$']
call_number: ['voyage|\bvoy\b|trip|sailing|call', '便|航海|次航']
half_day: [am, pm, morning, afternoon, evening, '午[前後]', '[朝昼夕夜]便?']
# The fields under whose name a form may write a hint, such as a date's format.
takes_a_hint: [unit, gt_kind, ship_type, date, berth, port, ship_name, record_no, direction,
  instrument, loading]
# Under such a heading, "DWT" or "Speed" belongs to something else than the berthing ship.
other_heading: [design, target, wind, current, tug, limit, 設計, 対象, 目標, 許容, 風, 潮, タグ]
other_subject:
- '(?<![a-z])(wind|gust|currents?\b(?! (estimate|value))|tid[ea]|flow|stream|wave|tug|design(?!at))'
- '(?<![a-z])(target|limit|allow|permi|rated|angular|yaw|rotat|turn|service|resolution|accuracy)'
- '(?<![a-z])(error|uncertain|toleran|accel|ratio|sound|crane)'
- '風|潮|流|波|タグ|曳船|設計|対象|目標|許容|制限|角速度|回頭|航海|分解能|精度|誤差|加速度|比(?!較)'
only_corrects: ['(after|for) (tide|current|wind|wave)', '(潮流|潮|流|風|波)\w?補正']
speed: [veloc, speed, '\b(vel|spd)\b', '^v([bnxy\d]|max)?\b', 速度, 速力, 船速]
no_speed: ['\b(ln|log|rank|sd|std|deviation|class|(sensor|fender) (no|id))\b', '\^2', 番号, 偏差, 順位, 区分]
along_the_quay: [longitudinal, along, axial, surge, parallel, tangent, vertical, 船軸, 船首尾, 前後, 縦, 平行]
corrected: ['corr(ected)?', checked, revised, verified, validated, adjusted, calibrated, adopted,
  confirmed, new, '(補正|修正|訂正|[校較]正)(後|済み?)?', 確定, '確認(済み?)?', 採用]
corrected_or_final: [<corrected>, final]
uncorrected: ['un\w+', '^.*前.*$']
at_contact: [berthing, docking, 'touch(down)?', landing, contact, impact, 'fenders?', 接岸,
  '着[岸桟]', 接触, 防舷材]
# What leaves a velocity the berthing velocity.
harmless: [<corrected>, <at_contact>, 'max(imum)?', peak, measured, observed, recorded, actual,
  normal, transverse, lateral, perpendicular, approach, velocity, speed, vel, spd, quay, value,
  final, at, 'on', of, the, to, 最大, 実測, 計測, 測定, 観測, 速度, 速力, 直前, 位置,
  '(岸壁)?(法線)?直角', 法線, 横, 方向, 時, 値, 'で?の']
velocity_symbol: ['(v[nb]?)?']
ends:
  bow: ['(bow|fore|fwd|forward|船首|おもて|オモテ|艏)(sensor|laser|end|side|側|部|センサー?)*']
  stern: ['(stern|aft|船尾|とも|トモ|艫)(sensor|laser|end|side|側|部|センサー?)*']
sensor: ['(?i)', sensor, 'センサー?', laser, 部]
contacts:
  first: ['(first|1st|initial)( contact)?', 初期接触, '[1一]回目', '第[1一]接触', '[bf]', 前]
  later: ['(second|2nd|final|last)( contact)?', 着岸, 最終接触, '[2二]回目', '第[2二]接触', '[as]', 後]
unknown_speed_unit: ['[(\[]([^()\[\]]*(?:[a-z]/[a-z]| per |毎)[^()\[\]]*)[)\]]']
size: [dwt, '\bdw\b', 'dead ?weight', '\bgr?t\b', tonnage, displacement, '\bsize', トン数,
  '載[貨荷]重量', 排水量, 船型]
no_ships_size: [max, min, mean, 'av(g|erage)', class, range, band, log, ln, '最[大小]', 平均, 階級, 区分]
plain_size: [<corrected>, summer, registered, actual, '夏[期季]', '\bin\b', '\bof\b', 単位]
thousands: ["(x ?)?(['’]?(?<![\\d,])000['’]?s?|(?<![\\d,])1,?000s?|10\\^?3)(?!\\d)", 'thousands?',
  '\bk(?= ?(dwt|gt|t\b|\)))', 千]
ten_thousands: ['(x ?)?(10,?000|10\^?4)(?!\d)', 万]
scale: [<thousands>, <ten_thousands>]
no_tonnage: ['(?<![a-z])([tfc]eus?|loa|lpp|cbm|m3)(?![a-z])', '積載(個|台)数', 全長]
other_quantity: ['\([^/]*\)', beam, breadth, length, 'dra(ft|ught)', count, calls, pressure,
  '\bage\b', built, crew, cranes, 幅, 長, '[喫吃]水', 数, 気圧, 船齢, 建造]
summary_column: ['\b(mean|average|avg|median|count|percentile|predicted|fitted|curve)\b', 平均, 中央値,
  '[件隻]数', タイル, 推定, 予測, 回帰]
remarks: [remark, note, comment, memo, 備考, 注, 摘要, メモ, 特記, コメント, ^$]
flags: [<remarks>, qual, flag, sign, mark, status, cens, code, qc, speed, veloc, 記号, '[符等]号',
  区分, 判定, フラグ, 速度]
before_date_part: ['^(survey|調査|計測|観測|測定|接岸)', '\W']
date_parts:
  year: [year, yr, yyyy, fiscalyear, fy, '<era>?年度?<era>?', 西暦]
  month: [month, 'mon?', mth, mm, 月]
  day: [day, dy, dd, 日]
era: [西暦, 和暦, 令和, 平成, 昭和]
eras:
  showa: [.*昭和.*]
  heisei: [.*平成.*]
  reiwa: [.*令和.*]
fiscal_header: [年度, fiscal, fy]
other_data_sheet:
- '\b(old|draft|backup|bak|examples?|samples?|test|dummy|superseded|rejected|excluded|summary)\b'
- '旧|下書|記[入載]例|入力例|見本|サンプル|除外|不採用|集計|修正前'
- '^\W*<departure>\W*$'

# ---- What marks a row as something else than a plain berthing. None of these decides alone.

footnote: ['(?i)', '[※*#†]', '\(?注', 備考, '出[典所]', '(notes?|source|remarks?)\b']
statistic:
- '(?<![a-z])<statistic_word>(?![a-z\d])'
- '\d+ ?%(ile)?'
- '[合小総集累統]計|平均|最[大小高低頻]|中央|標準偏差|分散|パーセンタイル|タイル|分位|設計|\w{2}値$|上位|目安'
- 'まとめ|全\d+[隻件]|推奨|全体|全船|[件隻]数|[上下]限|非超過|(?<![^\W\d])計$|[年月日]計$|σ'
statistic_word: ['(grand ?|sub-? ?)?totals?', sum, 'averages?', avg, ave, 'means?', median,
  'max(imum)?', 'min(imum)?', highest, lowest, largest, smallest, 'percentiles?', pctl, quantile,
  quartile, fractile, std, 'st ?dev', sd, deviation, variance, count, design, characteristic,
  representative, recommended, typical, overall, 'worst( case)?', adopted, envelope, regression,
  '(\w+ )?value$', standard$, limit$, '(upper|top)(?= \d+ ?%)', summary, 'statistics?',
  '(upper|lower) (bound|limit)', 'all(?= (ship|vessel|berth|type)|$)', 'p ?(50|75|9[0589])']
beside_statistic:
- '(?<![a-z])(values?|velocity|speeds?|berthings?|ships?|vessels?|berths?|types?|rows|of|for|the|all)(?![a-z])'
- '(?<![a-z])(above|standard|weighted|monthly|annual|daily|year|month|th|st|nd|rd|n|dwt)(?![a-z])'
- '接岸|速度|バース|確率|以上|上記|加重|単純|[年月期]間|[値の用点総全月年日]|[\W\d_]'
total_phrase: ['(?i)', '\b(total|average|mean)s?\b', '[合小総]計', 平均]
example: ['\W*<example_word>( ?(row|entry|data|only|line)|です|行|データ)*[\W\d]*']
example_word: ['(記[入載]|入力|作成)?例', 見本, サンプル, ダミー, 凡例, '(for )?example', sample, dummy,
  specimen, 'e\.?g', ex]
example_hint: [^<example>$, '[○〇●◯△□]{2}', '\bx{3,}\b', '記[入載]例', 入力例, 見本, サンプル, '^\W*例\W', '^\W*e\.g\b',
  yyyy, 削除して, '\b(example|sample|dummy)\b(?! (of|rate|size|interval))',
  '(delete|overwrite|replace) (this|me|before)']
excluded: ['\W*<excluded_word>(\W*|\s*[(:,-].*)']
excluded_word: [不採用, 除外, 無効, 棄却, 対象外, 使用不可, 削除, '取り?消し?', 'excluded?', invalid,
  rejected, reject, void, 'discard(ed)?', 'deleted?', do not use, not used, superseded, duplicate, 重複]
departure: ['departures?', departing, 'dep\.?', 'un(berth|dock|moor)(ing)?', 'out(bound|ward|going)', 'sailing( out)?',
  'cast.?off', '(離[岸桟]|出[港航])(時|船|の部)?']
# A short word says it only under such a header, or beside arrivals and not of the bow's heading.
bow_heading: [head, bow, side, 向, 船首, 舷]
movement_header: ['\ba ?/ ?d\b', 'in\W*out', 'arr\w*\W*dep', movement, move, direction, event, operation, 'man(oe|e)uv', '入\W?出|出\W?入|[着離]\W?[着離]|発着|着発']
short_departure: [out, d, 'o', sailed, departed, 出, 離, 発]
arrival: ['arrivals?', arriving, 'arr\.?', 'in(bound|ward)?', berthing, docking, '[接着][岸桟]', '入[港航]?', 着]
status_header: ['(採否|採用|有効|使用|valid|use|used|adopted|include|included|accepted|qc)\W*']
status_no: ['no?', 'false', '0', ng, x, 否, 不可, ✕, 'fail(ed)?']
bound: ['(?!(gt|->|=>)$)\W*<bound_word>\W*']
bound_word: ['[<>≤≥≦≧]=?', lt, gt, '(less|more|greater) than', below, above, under, over,
  'at (least|most)', up to, 'n\.?d', '([<>]|below)? ?lo[dq]', bdl, '[上下]限(値|超過)?', 未満,
  '以[上下]', '超過?', 不検出]
bound_phrase: ['(below|under|<) ?(the )?(detection|resolution|measur\w+ (limit|range))',
  'off.?scale', 'over.?range', censored, '(検出|計測|測定|定量)(下限|上限|限界)', レンジオーバー, 振り切]
limit: [limit]
means_missing: [unknown, 'not (known|available|measured|recorded)', missing, 'no (data|record|value)',
  n/a, placeholder, unavailable, dummy, 不明, '欠[測損]', '未[計測確記入]', 不詳, ダミー, データなし, '仮の?値']
no_berthing: ['e\.g', example, 例, '以[上下]', over, under, up to, 不明, 欠測, unknown, missing]
rescales: ['\bunits?\b(?! (no|\d))', 単位, '\bx ?10+\b', 10+倍, '\b1/10+\b(?!/)', 'thousands?', tenths,
  '(?<!\d)[千万]トン']
states_a_scale: [単位, ' in ', unit, '\(', x]
type_phrase:
- '(?:[a-z-]+ ){0,2}(?:ships?|vessels?|carriers?|tankers?|bulkers?|ferr(?:y|ies))\b'
- '[ァ-ヶーa-z]*(?:一般貨物|貨物|ばら積み?|自動車専用|自動車運搬|旅?客|油槽)?船|タンカー|フェリー'
terminal: ['\w+ (<quay>|terminal)\b', '[ァ-ヶー]+(<quay_ja>|ターミナル)']
converted: ['(?<!not )(?<!un)convert', estimated from, derived from, '(?<!未)換算(?!前|して(い)?ない)', から推定]

# ---- Titles, headings and notes. These are sought in the text with its case.

# Its only group is a length that follows its "per second".
speed_unit:
- '(?i)'
- '(?<![a-z])<speed_unit_word>(?![a-z2])'
- 'ノット|(?:センチ|ミリ)?メートル/秒|(?:センチ|ミリ)?(?:メートル|[cm]?m)?毎秒(?![cm]?m|セ|ミ|メ)'
- '(?:毎秒|秒速)(センチ|ミリ|メートル|[cm]?m)'
speed_unit_word: ['(?:[cmk]?m|ft|in) ?/ ?(?:sec|s|min|h|秒|分)', '[cm]?m ?s-1', 'knots?', 'kts?',
  '(?-i:[kK]n)', 'fp[sm]', mph, '(?:centi|milli)?met(?:re|er)s? (?:per|a) (?:second|minute)',
  '(?:feet|inches) per (?:second|minute)', '[cm]?m per s(?:ec(?:ond)?)?']
unit_after_number: ['(?<=\d) \| (?=[cm]?m/s|k[nt]s?\b|DWT\b|GT\b)']
tonnage_word:
- '(?i)'
- '(?<![a-z])(dwt|deadweight|gr?t|gross (?:register(?:ed)? )?ton(?:nage|s)?|displacement|teus?)(?![a-z])'
- '総トン数?|載[貨荷]重量|重量トン|排水(?:量|トン)'
no_statement: [' ?(gauge|sensor|meter|[:=]? ?\d|(is )?(unknown|not (known|recorded))|は?不明)']
berthing_velocity: ['(?i)', '(?<!design )berthing (speed|veloc)', '(?<!設計)(?<!許容)接岸速度']
between_clauses: ['[;。|]', '\.\s', ',\s', '、(?=.*[はがもを:])', '\band\b']
about_sizes: [トン, 単位, tonnes, tons]
fiscal_year: [年度, '(?<![A-Za-z])FY']
quay: [berth, quay, pier, jetty, wharf, dolphin]
quay_ja: [バース, 岸壁, 桟橋, 埠頭, ふ頭]
berth_code: ['[A-Za-z]{0,3}-?\d{1,3}(?:-?[A-Za-z\d]{1,2})?', '[A-Z]']
labelled:
  berth: ['(?i)', '(?:<quay>|<quay_ja>|施設) ?(?:name|名|番号)? ?[:=] ?(.+)']
  port: ['(?i)', '(?:port|harbou?r|港湾?名?) ?[:=] ?(.+)']
  ship_type: ['(?i)', '(?:(?:ship |vessel )?type|船種) ?[:=] ?(.+)']
numbered_berth:
- '(?i:\b<quay>|バース) ?(?i:no\.? ?|#)?(<berth_code>)(?![A-Za-z\d])'
- '(?<![\w.-])(<berth_code>) ?(?:(?i:<quay>)\b|バース|岸壁)'
named_berth: ['(?i)', "(?:[\\w.'-]+ ){1,3}(?:<quay>|terminal)", '[\w-]{1,12}<quay_ja>[\w-]{0,4}', '<quay> \w+']
no_berths_name: ['(?i)', '^(all|each|both|per|by|[各全])', 別$, ごと, '[はがを]']
bare_berth: ['(?![RHVQ]\d+$)[A-Z]{1,2}-?\d{1,2}[A-Z]?']
# A name that ends in a word for a quay is a berth's even in a lone title. A code may be a report's.
surely_a_berth: ['(?i)', '.*\S ?(?:<quay>|<quay_ja>)[\w-]{0,4}']
named_port: ['(?![入出寄空帰各全当本同母前次貴]港|船籍港)[^\W\dの]{1,6}港']
# In a title, once its periods and its generic words are gone.
port_in_title:
- '(?:^|(?<=[\sの]))<named_port>(?![湾内外運務名口])'
- '(?<=[Pp]ort [Oo]f )<proper_name>|(?<=PORT OF )<proper_name>'
- '^<proper_name> (?:Port|PORT|Harbou?r)(?=$| [a-z]| (?i:<quay>|berthing))'
proper_name: ['<proper_word>(?: <proper_word>){0,2}']
proper_word: ['(?!(?i:<generic_word>|<quay>|port|harbou?r|authority|office|annual|national|ship|vessel|north|south|east|west)\b)[A-Z][^\W\d]+(?:-\w+)?']
period:
- '(?i)'
- '(?<![a-z\d])(?:fy ?)?(?:19|20)\d\d(?:[-/.]\d\d?){0,2}(?!\d)(?:年度?)?'
- '(?:令和|平成|昭和)(?:\d+|元)年?度?'
- '(?<![a-z])<period_word>(?![a-z])'
- '\d+月(?:\d+日)?分?|[春夏秋冬][季期]?(?!\w*(?:岸壁|バース|埠頭))|[上下前後]半?期|午[前後]|第\d+(?:回|期|四半期)'
period_word: ['[rh]\d\d?年度?', 'fy ?\d\d', '(?:week|day|phase|part|round) ?\d+', spring, summer,
  autumn, fall, winter, morning, afternoon, night, 'jan(?:uary)?', 'feb(?:ruary)?', 'mar(?:ch)?',
  'apr(?:il)?', may, 'june?', 'july?', 'aug(?:ust)?', 'sep(?:t|tember)?', 'oct(?:ober)?',
  'nov(?:ember)?', 'dec(?:ember)?']
# What any title may say.
generic:
- '(?i)'
- '(?<![a-z])<generic_word>(?![a-z])'
- '(?:表|シート)-?\d+|\d+(?:隻|件|ページ)|調査票?|結果|記録|[計観]測|測定|接岸速度|一覧表?|データ|続き|つづき'
- 'ここから[は、]?|以[下降][は、]?|における|の部$|の(?= |$|接岸)'
generic_word: ['(?:table|page|sheet|part) ?\d*', 'n ?= ?\d+', '\d+ (?:ships|vessels|berthings|calls)',
  'surveys?', 'results?', 'records?', 'measurements?', data, 'berthings?', 'speeds?',
  'velocit(?:y|ies)', continued, "cont'?d?", at, of, for, the, 'from here(?: on)?', below, following]
names_ships: ['(?i)', '(船|\b(ships|vessels|[a-z]{3,}ers))\W*$']
tells_an_event: ['[.。]$', '[a-z]{3}ed\b', '\b(is|are|was|were|on|to)\b', ため, '[はがを]', 点検, '中[断止]',
  交換, 故障, 欠測, 工事, '[雨荒]天']
