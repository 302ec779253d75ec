# The shipped sources as references of the Citation File Format, for CITATION.cff. `cited_as` has
# the citation that each source record gives, since an upgrade never changes a campaign's record.
format_version: 1
references:
  - cited_as:
      - "K. Murakami, M. Takenobu, M. Miyata, H. Yoneyama: A Fundamental Analysis on the
        Characteristics of Berthing Velocity of Ships for Design of Port Facilities
        (船舶の接岸速度の特性に関する基礎的分析), Technical Note of NILIM 864, 2015"
    reference:
      type: report
      title: A Fundamental Analysis on the Characteristics of Berthing Velocity of Ships for Design
        of Port Facilities (船舶の接岸速度の特性に関する基礎的分析)
      authors:
        - {family-names: Murakami, given-names: Kazuyasu}
        - {family-names: Takenobu, given-names: Masahiro}
        - {family-names: Miyata, given-names: Masafumi}
        - {family-names: Yoneyama, given-names: Haruo}
      institution: {name: National Institute for Land and Infrastructure Management}
      collection-title: Technical Note of NILIM
      number: 864
      year: 2015
  - cited_as:
      - "溝口正仁, 中山種清 (Mizoguchi and Nakayama): 船舶接岸力調査 (Survey of ship berthing forces),
        Technical Note of the Port and Harbour Research Institute 170, 1973"
      - "溝口正仁, 中山種清: 船舶接岸力調査, 港湾技術研究所資料 170, 1973"
    reference:
      type: report
      title: 船舶接岸力調査 (Survey of ship berthing forces)
      authors:
        - {family-names: 溝口, given-names: 正仁, alias: Mizoguchi}
        - {family-names: 中山, given-names: 種清, alias: Nakayama}
      institution: {name: Port and Harbour Research Institute}
      collection-title: 港湾技術研究所資料
      number: 170
      year: 1973
  - cited_as:
      - "上田茂, 梅村亮, 白石悟, 山本修司, 赤倉康寛, 山瀬晴義 (Ueda et al.):
        統計的手法による船舶接岸用防舷材の設計に関する研究, 海岸工学論文集 47, 866-870, 2000"
    reference:
      type: article
      title: 統計的手法による船舶接岸用防舷材の設計に関する研究
      authors:
        - {family-names: 上田, given-names: 茂, alias: Ueda}
        - {family-names: 梅村, given-names: 亮}
        - {family-names: 白石, given-names: 悟}
        - {family-names: 山本, given-names: 修司}
        - {family-names: 赤倉, given-names: 康寛}
        - {family-names: 山瀬, given-names: 晴義}
      journal: 海岸工学論文集
      volume: 47
      start: 866
      end: 870
      year: 2000
  - cited_as:
      - "Attributed to Nagao (2003): a paper on fender reliability and a pier test at Yokohama,
        dated 15 November 2002. The available text shows no title, author or publisher; the name is
        inferred from its self-citations and the year from its date"
    reference:
      type: generic
      title: A paper on fender reliability and a pier test at Yokohama (its title is not known)
      authors:
        - {name: Nagao (inferred) 長尾（推定）}
      year: 2003
  - cited_as:
      - "H. Yoneyama, H. Kashima: Statistical Analysis on Parallel Body Lengths and Wind Receiving
        Areas of Ships (船舶の平行舷長さおよび受風面積に関する統計解析), Technical Note of the Port and
        Airport Research Institute 1395, 2021"
    reference:
      type: report
      title: Statistical Analysis on Parallel Body Lengths and Wind Receiving Areas of Ships
        (船舶の平行舷長さおよび受風面積に関する統計解析)
      authors:
        - {family-names: Yoneyama, given-names: Haruo}
        - {family-names: Kashima, given-names: Hiroaki}
      institution: {name: Port and Airport Research Institute}
      collection-title: Technical Note of the Port and Airport Research Institute
      number: 1395
      year: 2021
  - cited_as:
      - "Ministry of Oceans and Fisheries, Korea: port design standard KDS 64 10 10:2024"
    reference:
      type: standard
      title: "Port design standard KDS 64 10 10:2024"
      authors:
        - {name: "Ministry of Oceans and Fisheries, Korea"}
      year: 2024
  - cited_as:
      - Technical Note of NILIM 309
    reference:
      type: report
      title: Study on Standards for Main Dimensions of the Design Ship
      authors:
        - {family-names: Takahashi, given-names: Hironao}
        - {family-names: Goto, given-names: Ayako}
        - {family-names: Abe, given-names: Motohisa}
      institution: {name: National Institute for Land and Infrastructure Management}
      collection-title: Technical Note of NILIM
      number: 309
  - cited_as:
      - "PIANC's guidelines of 2002, at second hand: Brolsma's curves for berthing with tugs, as
        fender makers tabulate them, and the abnormal-berthing factors"
    reference:
      type: report
      title: PIANC's guidelines of 2002 for fenders, at second hand
      authors:
        - {name: PIANC}
      year: 2002
  - cited_as:
      - "守屋義一, 吉田行秀, 伊勢博, 宮崎和行, 杉浦淳: 船舶の接岸速度に関する現地調査, 海岸工学論文集 38,
        751-755, 1991"
    reference:
      type: article
      title: 船舶の接岸速度に関する現地調査
      authors:
        - {family-names: 守屋, given-names: 義一}
        - {family-names: 吉田, given-names: 行秀}
        - {family-names: 伊勢, given-names: 博}
        - {family-names: 宮崎, given-names: 和行}
        - {family-names: 杉浦, given-names: 淳}
      journal: 海岸工学論文集
      volume: 38
      start: 751
      end: 755
      year: 1991
  - cited_as:
      - "大谷博包, 上田茂, 市川建, 杉原賢正: 大型タンカーの接岸力調査, 港湾技術研究所資料 176, 1974"
    reference:
      type: report
      title: 大型タンカーの接岸力調査
      authors:
        - {family-names: 大谷, given-names: 博包}
        - {family-names: 上田, given-names: 茂}
        - {family-names: 市川, given-names: 建}
        - {family-names: 杉原, given-names: 賢正}
      institution: {name: Port and Harbour Research Institute}
      collection-title: 港湾技術研究所資料
      number: 176
      year: 1974
  - cited_as:
      - "Ports and Harbours Bureau, Ministry of Land, Infrastructure, Transport and Tourism: survey
        of fiscal 2011, as listed in Note 864"
    reference:
      type: data
      title: Survey of fiscal 2011, as listed in Note 864
      authors:
        - name: Ports and Harbours Bureau, Ministry of Land, Infrastructure, Transport and Tourism
  - cited_as:
      - "Yamase, Ueda, Okada, Arai, Shimizu: Characteristics of measured berthing velocity and the
        application for fender design of berthing ship, PIANC World Congress, San Francisco, 2014"
    reference:
      type: conference-paper
      title: Characteristics of measured berthing velocity and the application for fender design of
        berthing ship
      authors:
        - {family-names: Yamase, given-names: Seigi}
        - {family-names: Ueda, given-names: Shigeru}
        - {family-names: Okada, given-names: Tatsuhiko}
        - {family-names: Arai, given-names: Akiyuki}
        - {family-names: Shimizu, given-names: Kentaro}
      conference: {name: PIANC World Congress, city: San Francisco}
      year: 2014
