// The form. It edits `design`, and shows one of its ships at a time.
const byId = (id) => document.getElementById(id);
const fields = [...byId("form").querySelectorAll(".fields :is(input, select, textarea)")];
// What a ship keeps when its type is changed. Its other inputs describe the last ship.
const OF_ANY_TYPE = ["name", "ship_type", "size", "kind", "approach", "angle", "coverage", "confidence", "extrapolate"];
const earlier = []; // what “Undo” goes back to
const examples = new WeakSet(); // the ships whose tonnage was not typed
let design = emptyDesign();
let current = 0;
let report = null;

// A berth's input is every ship's, unless a file gave this ship its own.
function holderOf(key) {
  if (OF_THE_PROJECT.includes(key)) return design;
  return isOfAShip(key) || key in design.ships[current] ? design.ships[current] : design.top;
}

// A type's example is its middle class that the measurements cover.
function sizeAsExample(ship) {
  const type = typeOf(ship) ?? study.types[0];
  const { kind, rows } = type.table;
  const measured = rows.filter((row) => covers(row.tonnage * type.any_factors[kind][type.size_index], type.fit?.sizes));
  const classes = measured.length ? measured : rows;
  examples.add(ship);
  return Object.assign(ship, { kind, size: classes.length ? fixed(classes[(classes.length - 1) >> 1].tonnage, 0, true) : "" });
}

const exampleShip = () => sizeAsExample({ ship_type: study.types[0].code });

function button(label, action) {
  const made = Object.assign(element("button", label), { type: "button" });
  made.addEventListener("click", action);
  return made;
}

function notify(text, canUndo = false) {
  byId("notice").hidden = !text;
  byId("notice-text").textContent = text;
  byId("undo").hidden = !canUndo;
}

function offer(id, options) {
  const [none] = byId(id).options;
  const value = design.ships[current][id] ?? "";
  const all = value && !options.some(([code]) => code === value) ? [...options, [value, value]] : options;
  byId(id).replaceChildren(none, ...all.map(([code, label]) => new Option(label, code)));
  byId(id).value = value;
  byId(id).closest("label").hidden = !all.length;
}

function showShips() {
  byId("ships").replaceChildren(...design.ships.map((_, index) => {
    const tab = button(nameOf(design, index), () => change(() => { current = index; }));
    tab.setAttribute("aria-pressed", index === current);
    return tab;
  }));
  byId("remove").disabled = design.ships.length === 1;
}

function showRevisions() {
  byId("revisions").replaceChildren(...design.revisions.map((revision) => {
    const labels = Object.entries(rules.REVISION_KEYS).map(([key, label]) => {
      const field = Object.assign(element("input"), { value: revision[key] ?? "" });
      field.addEventListener("input", () => { revision[key] = field.value; });
      return Object.assign(element("label", label, field), { className: key === "note" ? "wide" : "" });
    });
    return Object.assign(element("div", ...labels), { className: "revision" });
  }));
}

function showFields() {
  for (const field of fields) {
    const text = holderOf(field.id)[field.id] ?? "";
    const one = byOption.get(field.id);
    if (field.type === "checkbox") field.checked = Boolean(text);
    else field.value = (one?.kind === "choice" && choiceOf(one, text)) || text;
    if (text && one) field.closest("details")?.setAttribute("open", "");
  }
  const type = typeOf(design.ships[current]);
  byId("ship_type").value = type?.code ?? "";
  offer("berth", type?.fit?.curves.slice(1).map((curve) => [curve.berth, curve.label]) ?? []);
  offer("candidate", type?.proposals.map((one) => [one.candidate, one.label]) ?? []);
  showRevisions();
}

function showWhatIsTaken(refusal) {
  const taken = report?.berth.cases[current];
  for (const one of inputs.filter(({ option, symbol }) => symbol && byId(option))) {
    const value = isOfOneFender(one.option) ? undefined : taken?.ship.values[one.name] ?? study.defaults[one.name];
    byId(one.option).placeholder = value === undefined ? "" : digits(one.name, value);
  }
  for (const name of ["coverage", "confidence"]) byId(name).placeholder = (taken?.ship.evidence ?? study)[name];
  const velocities = Object.entries(taken?.ship.evidence.velocities ?? {}).map(([code, [name]]) => [code, name]);
  const offered = refusal?.ship === current ? refusal.references.map(({ code, name }) => [code, name]) : [];
  offer("reference", [...velocities, ...offered]);
}

function referenceButton(ship, { code, name, velocity_m_s, required_energy_kn_m }) {
  const label = fill(words.REFERENCE, { name, velocity: digits("velocity_m_s", velocity_m_s), energy: digits("required_energy_kn_m", required_energy_kn_m) });
  return button(label, () => change(() => { design.ships[ship].reference = code; }));
}

function markNeeded(refusal) {
  const needs = refusal && (refusal.ship ?? current) === current ? refusal.needs : [];
  const ids = needs.map((name) => (["dwt", "gt"].includes(name) ? "size" : quantities[name]?.option ?? name));
  for (const field of fields) {
    field.setAttribute("aria-invalid", ids.includes(field.id));
    if (ids.includes(field.id)) field.closest("details")?.setAttribute("open", "");
  }
}

function showRefusal({ message, ship, references, note }) {
  const told = joined([design.ships.length > 1 && ship !== undefined && nameOf(design, ship), message], ": ");
  const offered = references.map((one) => referenceButton(ship, one));
  byId("refusal").replaceChildren(element("p", told), element("p", offered.length ? words.FOR_REFERENCE : ""), ...offered, element("p", note ?? ""));
  byId("glance").textContent = told;
}

function showReport() {
  const { berth } = report;
  fillSheet(byId("sheet"), report);
  const count = berth.warnings.length;
  const verdict = berth.shown && (berth.chosen ? joined([words.STATUSES.passes, berth.chosen.fender.name], ": ") : words.FAILS);
  byId("glance").textContent = joined([resultRows(berth)[0].join(": "), verdict, count && `${words.WARNINGS}: ${count}`], " | ");
}

function update() {
  let refusal = null;
  try {
    report = reportOf(design);
    showReport();
  } catch (error) {
    report = null;
    refusal = error instanceof Refusal ? error : new Refusal(String(error));
    showRefusal(refusal);
    if (refusal !== error) console.error(error);
  }
  byId("sheet").hidden = byId("print").disabled = !report;
  byId("refusal").hidden = !refusal;
  byId("remarks").textContent = joined(report?.remarks ?? []);
  markNeeded(refusal);
  showWhatIsTaken(refusal);
  showShips();
}

// The link is kept in the address, and in the page itself for a copy that the browser saves.
function edited() {
  update(); // first, because Safari refuses to change the address as fast as one types
  const link = linkOf(design);
  byId("language").hash = document.body.dataset.kept = link;
  history.replaceState(null, "", `#${link}`);
}

function change(action) {
  action();
  showFields();
  edited();
}

function changeUndoably(told, action) {
  earlier.push({ design: structuredClone(design), current });
  change(action);
  notify(told, true);
}

function changeType(code) {
  const ship = design.ships[current];
  const dropped = Object.keys(ship).filter((key) => ship[key] && isOfAShip(key) && !OF_ANY_TYPE.includes(key));
  const action = () => {
    dropped.forEach((key) => delete ship[key]);
    ship.ship_type = code;
    if (examples.has(ship)) sizeAsExample(ship);
  };
  if (dropped.length) changeUndoably(fill(words.OF_THE_LAST_TYPE, { labels: listed(dropped.map((key) => byOption.get(key).label)) }), action);
  else change(action);
}

function typed({ id, type, checked, value }) {
  const ship = design.ships[current];
  holderOf(id)[id] = type === "checkbox" ? (checked ? "1" : "") : value;
  if (["size", "kind"].includes(id)) examples.delete(ship);
  const rival = { velocity: "reference", reference: "velocity" }[id];
  if (rival && value) byId(rival).value = ship[rival] = "";
}

function restore(link) {
  const found = designInLink(link);
  design = found.design;
  current = 0;
  const isExample = !design.ships.length;
  if (isExample) design.ships.push(exampleShip());
  for (const ship of design.ships) {
    if (!ship.size && !ship.kind) sizeAsExample(ship);
    ship.kind ??= typeOf(ship)?.table.kind ?? "dwt";
  }
  notify(joined([isExample && words.IS_AN_EXAMPLE, found.unknown.length && fill(words.UNKNOWN_IN_LINK, { name: listed(found.unknown) })]));
  showFields();
  update();
  byId("language").hash = document.body.dataset.kept = link;
}

async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("shift_jis").decode(bytes);
  }
}

// A project file, a list of fenders, or both together.
async function openFiles(files) {
  const list = files.find((file) => /\.(csv|tsv|txt)$/i.test(file.name));
  const project = files.find((file) => file !== list);
  const name = listed([project?.name, list?.name]);
  try {
    const opened = project ? designInFile(await textOf(project)) : structuredClone(design);
    if (list) opened.fenders = await textOf(list);
    changeUndoably(fill(words.OPENED, { file: name }), () => { design = opened; current = 0; });
  } catch (error) {
    notify(fill(words.NOT_OPENED, { file: name, cause: error.message.split("\n")[0] }));
  }
}

function save() {
  try {
    const href = URL.createObjectURL(new Blob([fileOf(design)], { type: "application/yaml" }));
    Object.assign(element("a"), { href, download: `${design.project.trim() || "project"}.yaml` }).click();
  } catch (error) {
    notify(error.message);
  }
}

const ACTIONS = {
  add: () => change(() => { current = design.ships.push(exampleShip()) - 1; }),
  remove: () => changeUndoably(fill(words.REMOVED, { name: nameOf(design, current) }), () => {
    design.ships.splice(current, 1);
    current = 0;
  }),
  revise: () => change(() => design.revisions.push({ date: today() })),
  clear: () => changeUndoably(words.CLEARED, () => {
    design = { ...emptyDesign(), ships: [exampleShip()] };
    current = 0;
  }),
  undo: () => change(() => {
    ({ design, current } = earlier.pop());
    notify("");
  }),
  open: () => byId("file").click(),
  print: () => print(),
  save,
};

for (const [id, action] of Object.entries(ACTIONS)) byId(id).addEventListener("click", action);
byId("file").addEventListener("change", ({ target }) => target.files.length && openFiles([...target.files]).then(() => { target.value = ""; }));
byId("form").addEventListener("input", ({ target }) => {
  if (byId("undo").hidden) notify("");
  if (target.id === "ship_type") return changeType(target.value);
  if (fields.includes(target)) typed(target);
  edited();
});
byId("form").addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", () => restore(location.hash.slice(1)));
restore(location.hash.slice(1) || document.body.dataset.kept || "");
