format_version: 1
citation: '上田茂, 梅村亮, 白石悟, 山本修司, 赤倉康寛, 山瀬晴義 (Ueda et al.): 統計的手法による船舶接岸用防舷材の設計に関する研究, 海岸工学論文集 47, 866-870,
  2000'
transcription: Model-transcribed from a machine-read text, and not yet compared with the printed
  pages.
terms_of_use: Not known. The values are facts published by the authors; this project claims no
  rights in them.
tables:
  table1_ship_calls:
    printed_in: Table 1
    rows: 4
    sha256: 32c1d1a188dd3dfe91d1a93f8b8d310e4275c2fa269687be0c09916a0f55930d
  table2_conventional_design:
    printed_in: Table 2
    rows: 12
    sha256: 001951dfc820a672f49064e5ec8e9d41c178d9aad3a20f8fcdfa7b2dbdf8432d
