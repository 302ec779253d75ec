// The dialog that shows where a row or a design velocity comes from.
const dialog = byId("source");
const code = (text) => element("code", {}, text);

function openDialog(...content) {
  byId("source-content").replaceChildren(...content);
  if (!dialog.open) dialog.showModal();
  byId("source-close").focus();
  dialog.scrollTop = 0;
}

function facts(pairs) {
  const filled = pairs.filter(([, value]) => value);
  const terms = filled.flatMap(([label, value]) => [element("dt", {}, label), element("dd", {}, value)]);
  return element("dl", {}, ...terms);
}

const part = (heading, ...content) => [element("h3", {}, heading), ...content];
// A file's own headers are shown as it has them.
const ownCells = (cells) => facts(Object.entries(cells).map(([header, value]) => [code(header), `${value ?? ""}`]));

function measurementSource(row, proofreading) {
  const campaign = campaigns[row.campaign];
  return [
    element("p", {}, inBrief(row)),
    facts([
      [words.file, row.source_file && code(row.source_file)],
      [words.sheet, row.source_sheet],
      [words.row, row.source_row],
      [words.cell, row.source_cell],
      [words.corrections, corrections[row.corrections] ?? words.none],
      [words.proofreading, proofreading],
      [words.source, campaign.citation],
      [words.note, campaign.note],
      [words.command, code(`berthing trace ${row.id}`)],
    ]),
    ...part(words.values, facts(columns.map(({ name, label }) => [label, withUnit(row, name)]))),
    ...(row.extra ? part(words.otherCells, ownCells(JSON.parse(row.extra))) : []),
  ];
}

// A printed row's id is its publication, its table and its row in that table's file.
function printedPlace(id) {
  const [publication, table, row] = id.split(":");
  return { ...printedTables[`${publication}:${table}`], row };
}

function printedSource(id, cells, proofreading) {
  const place = printedPlace(id);
  const corrected = place.corrections.filter(([row]) => row === Number(place.row)).map(([, text]) => text);
  return [
    facts([
      [words.file, code(place.file)],
      [words.row, place.row],
      [words.printedIn, place.printedIn],
      [words.corrections, corrected.join("\n") || words.none],
      [words.proofreading, proofreading],
      [words.source, place.citation],
      [words.note, place.note],
      [words.command, code(`berthing trace ${id}`)],
    ]),
    ...part(words.values, ownCells(cells)),
  ];
}

function rowButton(id, atSameSpot) {
  return element("button", { type: "button", className: "link", onclick: () => showSource(id, atSameSpot) }, id);
}

// Points can hide each other, so the dialog offers every row at the spot.
async function showSource(id, atSameSpot = []) {
  const { rowById, printed, checks } = await pageData();
  const proofreading = checks[id]?.map((check) => fill(words.checked, check)).join("\n") ?? words.unchecked;
  const others = atSameSpot.filter((other) => other !== id).map((other) => rowButton(other, atSameSpot));
  openDialog(
    element("h2", { id: "source-title" }, id),
    ...(rowById.has(id) ? measurementSource(rowById.get(id), proofreading) : printedSource(id, printed[id], proofreading)),
    ...(others.length ? part(words.sameSpot, element("p", { className: "others" }, ...others)) : []),
  );
}

addEventListener("click", ({ target }) => {
  const velocity = target.closest?.("[data-derivation]");
  if (velocity) openDialog(byId(velocity.dataset.derivation).content.cloneNode(true));
  if (target === dialog) dialog.close(); // a click beside it
});
