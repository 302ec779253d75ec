// The rows and points that the page carries, and their values as a reader sees them.
const { words, columns, sizeIndexes, corrections, campaigns, printedTables } = JSON.parse(byId("words").textContent);
const columnNamed = Object.fromEntries(columns.map((column) => [column.name, column]));
const grouped = (value) => Math.round(value).toLocaleString("en");
const lookUp = (table, key) => (Object.hasOwn(table, key) ? table[key] : key);
const fill = (text, values) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
let unpacking;

// Text is always set as text, since any of it may come from a user's file.
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function cellsOf(line) {
  if (!line.includes('"')) return line.slice(0, -1).split(",");
  const cells = line.matchAll(/(?:"((?:[^"]|"")*)"|([^,\n]*))[,\n]/g);
  return [...cells].map(([, quoted, plain]) => plain ?? quoted.replaceAll('""', '"'));
}

// A row has only its filled cells, without the apostrophe that guards a spreadsheet.
function rowOf(line, names) {
  const row = { csvLine: line };
  cellsOf(line).forEach((cell, index) => {
    if (cell) row[names[index]] = cell[0] === "'" ? cell.replace(/^'(?='*[=+\-@\t\r])/, "") : cell;
  });
  return row;
}

async function unpack() {
  const text = atob(byId("packed").textContent);
  const bytes = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const { csv, ...rest } = await new Response(stream).json();
  const [csvHeader, ...lines] = csv.match(/(?:"[^"]*"|[^"\n]+)*\n/g);
  const names = cellsOf(csvHeader);
  const rows = lines.map((line) => rowOf(line, names));
  return { ...rest, csvHeader, rows, rowById: new Map(rows.map((row) => [row.id, row])) };
}

// On first use, so that a large dataset does not slow the page's opening.
const pageData = () => (unpacking ??= unpack());

function shown(row, name) {
  const value = row[name];
  if (value === undefined) return "";
  const { kind, codes } = columnNamed[name];
  if (kind === "velocity") return String(Number((100 * value).toPrecision(6)));
  return kind === "tonnage" ? grouped(value) : lookUp(codes, value);
}

function withUnit(row, name) {
  if (row[name] === undefined) return name === "velocity_m_s" ? words.noVelocity : "";
  const { kind, unit } = columnNamed[name];
  return `${shown(row, name)} ${kind === "velocity" ? "cm/s" : unit}`.replace(" °", "°").trim();
}

const berthOf = (row) => [row.port, row.berth].filter(Boolean).join(" / ");

function inBrief(row) {
  const index = sizeIndexes[row.ship_type];
  const size = `${shown(row, index)} ${index.toUpperCase()}`;
  return [shown(row, "ship_type"), berthOf(row), size, withUnit(row, "velocity_m_s")].filter(Boolean).join(", ");
}
