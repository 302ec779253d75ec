// A pasted list of fenders, by the columns of checks/catalogue.py. It refuses what it cannot read.
const fold = (text) => text.normalize("NFKC").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
const unitFactor = (key, unit) => Object.entries(rules.COLUMNS[key].units).find(([name]) => new RegExp(`^(${name})$`).test(fold(unit)))?.[1];
const inputOfColumn = (key) => quantities[rules.INPUT_OF_COLUMN[key]];

function cellsOf(line, separator) {
  const cell = new RegExp(`(?:^|${separator})(?: *"((?:[^"]|"")*)" *(?=${separator}|$)|([^${separator}]*))`, "g");
  const padded = line.startsWith(separator) ? ` ${line}` : line;
  return [...padded.matchAll(cell)].map(([, quoted, plain]) => (quoted?.replaceAll('""', '"') ?? plain).trim());
}

// The unit is in brackets, or at the header's end. `factor` is undefined without one.
function columnOf(header) {
  const key = Object.keys(rules.COLUMNS).find((name) => new RegExp(rules.COLUMNS[name].pattern).test(fold(header)));
  if (!(key in rules.INPUT_OF_COLUMN)) return { header, key };
  const plain = header.normalize("NFKC");
  const brackets = /[([【](.*?)[)\]】]/g;
  const written = [...plain.matchAll(brackets)].map(([, unit]) => unit).filter((unit) => fold(unit) && !/\d/.test(unit.replace(/m2$/, "")));
  const letters = plain.replace(brackets, "").toLowerCase().match(/[a-z]+/g) ?? [];
  const factor = [...written, ...letters.map((_, start) => letters.slice(start).join(""))].map((unit) => unitFactor(key, unit)).find(Boolean);
  if (written.length && !factor) throw new Refusal(fill(words.UNKNOWN_UNIT, { column: header }));
  return { header, key, factor };
}

function columnsOf(headers) {
  const columns = headers.map(columnOf);
  const count = (key) => columns.filter((one) => one.key === key).length;
  if (!count("energy") || !count("reaction")) throw new Refusal(words.NO_HEADER);
  const twice = Object.keys(rules.INPUT_OF_COLUMN).find((key) => count(key) > 1);
  if (twice) throw new Refusal(fill(words.TWO_COLUMNS, { column: twice }));
  return columns;
}

function valueIn({ key, factor }, text) {
  const one = inputOfColumn(key);
  const value = readNumber(key === "deflection" ? text.replace(/[%％]$/, "") : text) * (factor ?? 1);
  if (key === "deflection" && value < 1) return soundNumber(one, 100 * value);
  return soundNumber(one, one.unit === "m" && !factor && value >= rules.LEAST_MM ? value / 1000 : value);
}

function fenderIn(cells, columns) {
  if (cells.slice(columns.length).some(Boolean)) throw new Refusal(words.MORE_CELLS);
  const text = (key) => cells[columns.findIndex((one) => one.key === key)] ?? "";
  const name = columns.some((one) => one.key === "name") ? text("name") : joined([text("height"), text("length")], " × ");
  if (!name) throw new Refusal(rules.NO_NAME);
  if (/^(total|sum|average|mean|合計|小計|計|平均)$/.test(fold(name))) throw new Refusal(words.SUMS_UP);
  const filled = columns.filter(({ key }) => key in rules.INPUT_OF_COLUMN && (fold(text(key)) || key === "energy"));
  return { name, values: Object.fromEntries(filled.map((column) => [inputOfColumn(column.key).name, valueIn(column, text(column.key))])) };
}

function onLine(line, read) {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(fill(words.LIST_LINE, { line, cause: error.message }), ["fenders"]) : error;
  }
}

function readCatalogue(text) {
  const lines = text.split(/\r\n?|\n/).map((line, index) => [index + 1, line]).filter(([, line]) => fold(line));
  if (!lines.length) return { fenders: [], remarks: [] };
  const [[first, header], ...rows] = lines;
  const separator = ["\t", ";"].find((mark) => header.includes(mark)) ?? ",";
  const columns = onLine(first, () => columnsOf(cellsOf(header, separator)));
  const headers = (holds) => listed(columns.filter(holds).map((one) => one.header));
  const bare = headers((one) => one.key in rules.INPUT_OF_COLUMN && one.key !== "deflection" && !one.factor);
  const unread = headers((one) => !one.key);
  return {
    fenders: rows.map(([number, line]) => onLine(number, () => fenderIn(cellsOf(line, separator), columns))),
    remarks: [bare && fill(words.WITHOUT_UNITS, { columns: bare, least: rules.LEAST_MM }), unread && fill(words.NOT_READ, { columns: unread })],
  };
}

// The reverse, for the fenders of a project file: each is a mapping of texts.
function catalogueText(fenders) {
  const keys = Object.keys(rules.INPUT_OF_COLUMN).filter((key) => !rules.COLUMNS[key].optional || fenders.some((one) => one[key]));
  const quoted = (text) => (/[",;\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const header = ["name", ...keys.map((key) => `${key} (${inputOfColumn(key).unit})`)];
  return [header, ...fenders.map((one) => ["name", ...keys].map((key) => one[key] ?? ""))].map((cells) => cells.map(quoted).join(",")).join("\n");
}
