format_version: 1
corrections:
  - {row: 5, column: final_contact, old: 2.6, new: 2.8, evidence: Made up for the test.}
  - {row: 6, column: tonnage, old: 16554, action: flag, evidence: Made up for the test.}
  - {row: 7, column: tonnage, old: 9865, action: withdraw, evidence: Made up for the test.}
