const ROWS_SHOWN = 200;
const byId = (id) => document.getElementById(id);
const typeNames = JSON.parse(byId("types").textContent);
const fill = (text, values) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
const grouped = (value) => Math.round(value).toLocaleString("en");
let unpacking;

function parseCsv(text) {
  const rows = [[]];
  for (const [, quoted, plain, end] of text.matchAll(/(?:"((?:[^"]|"")*)"|([^,\n]*))(,|\n)/g)) {
    rows.at(-1).push(plain ?? quoted.replaceAll('""', '"'));
    if (end === "\n") rows.push([]);
  }
  const [header, ...body] = rows.slice(0, -1);
  return body.map((cells) => Object.fromEntries(header.map((name, index) => [name, cells[index]])));
}

const searchable = (text) => text.normalize("NFKC").toLowerCase();

// Unpacked on first use, so that a large dataset does not slow the page's opening.
function measurements() {
  unpacking ??= (async () => {
    const bytes = Uint8Array.from(atob(byId("packed").textContent), (char) => char.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    const csv = await new Response(stream).text();
    const rows = parseCsv(csv).map((row) => {
      const velocity = row.velocity_m_s ? String(Number((100 * row.velocity_m_s).toPrecision(6))) : "\u2013";
      const type = typeNames[row.ship_type] ?? row.ship_type;
      const cells = [row.id, type, row.berth, row.date, grouped(row.dwt), grouped(row.gt), velocity];
      return { cells, text: searchable([...cells, row.ship_type, row.dwt, row.port, row.ship_name].join(" ")) };
    });
    return { csv, rows };
  })();
  return unpacking;
}

async function search() {
  const { rows } = await measurements();
  const words = searchable(byId("search").value).split(/\s+/);
  const found = rows.filter((row) => words.every((word) => row.text.includes(word)));
  byId("found").replaceChildren();
  for (const { cells } of found.slice(0, ROWS_SHOWN)) {
    const line = byId("found").insertRow();
    cells.forEach((text, index) =>
      Object.assign(line.insertCell(), { textContent: text, className: index > 3 ? "number" : "case" }));
  }
  const counts = { found: grouped(found.length), shown: Math.min(found.length, ROWS_SHOWN) };
  byId("matches").textContent = fill(byId("matches").dataset.text, counts);
}

async function download() {
  // Excel needs the byte-order mark to read Japanese text in UTF-8.
  const file = new Blob(["\ufeff", (await measurements()).csv], { type: "text/csv" });
  Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: "measurements.csv" }).click();
}

byId("measurements").addEventListener("toggle", search);
byId("search").addEventListener("input", search);
byId("download").addEventListener("click", download);
