"""Sentences that only the page says."""

from berthing._language.text import say

NO_NUMBER = say("{label} is no plain number. Write it like 50000, 50,000 or 0.12, without a unit.")
NOT_OFFERED = say("This page has no {value} for {label}. Choose again.")
UNKNOWN_IN_LINK = say("The link gives {name}, which this page does not have. It was left out.")
ONE_OR_A_LIST = say("Give either a list of fenders, or one fender to check.")
NO_ENERGY = say("A fender's other values go with its catalogue energy. Give that too.")
IS_AN_EXAMPLE = say(
    "This is an example ship, and no saved design. To keep a design, use “Save the project”."
)
CLEARED = say("The inputs were cleared.")
REMOVED = say("{name} was removed.")
OF_THE_LAST_TYPE = say("These belonged to the last ship type, and were cleared: {labels}.")
OPENED = say("{file} was opened.")
NOT_OPENED = say("{file} was not opened: {cause}")
NO_PROJECT = say("This is no project file. --new writes one to start from.")
LATER_FORMAT = say("A later release wrote it.")
UNKNOWN_KEYS = say(
    "This page cannot use {keys}. `berthing project` reads it, or says what is wrong."
)
PASTE_THE_LIST = say(
    "No fender is checked yet. Paste the list from {file}, or open it together with the project."
)
LIST_LINE = say("The list of fenders, line {line}: {cause}")
NO_HEADER = say("The first line must name the columns: name, energy and reaction.")
TWO_COLUMNS = say("Two columns could each be {column}. Keep one.")
UNKNOWN_UNIT = say("The unit of {column} is not known here. Convert the column to SI units.")
MORE_CELLS = say("The row has more cells than the header. Is a number written with a comma?")
SUMS_UP = say("The row sums up others. Remove it.")
WITHOUT_UNITS = say(
    "These columns have no unit: {columns}. They are taken as kN·m, kN, % and kPa, and as m, or as "
    "mm from {least} up."
)
NOT_READ = say("These columns are not read: {columns}.")
WARNINGS = say("Warnings")
