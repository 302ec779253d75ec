# The study's own words, for every file that `berthing check` and `berthing add` read.
# No stage reads this file, so a change here moves no stored row. docs/file-formats.md explains it.
format_version: 1

# A header, and the field that its column holds. `text` keeps a column as text.
# headers:
#   場所: berth
#   Closing rate: velocity

# A name, and its ship type in params.yaml.
# ship_types:
#   石炭船: bulk

# By field, a word in a cell and what it means.
# values:
#   exposure: {沖合: exposed}
#   thruster: {故障: no}
