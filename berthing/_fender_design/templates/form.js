// The form, and the link that keeps it.
const byId = (id) => document.getElementById(id);
const fields = [...byId("form").querySelectorAll("input, select")];
const numeric = rules.quantities.filter((one) => one.option);
const chosenType = () => study.types.find((type) => type.code === byId("ship_type").value);
const isOn = (field) => !field.closest("label").hidden;
const labelOf = (field) => field.closest("label").querySelector("span").textContent;
let answer = null;

function numberIn(field) {
  const parts = field.id === "parallel_ratio" ? field.value.normalize("NFKC").split("/") : [field.value];
  const value = parts.length === 2 ? readNumber(parts[0]) / readNumber(parts[1]) : readNumber(parts.join("/"));
  if (!Number.isFinite(value)) throw new Refusal(fill(words.NO_NUMBER, { label: labelOf(field) }), [field.id]);
  return value;
}

function readQuestion() {
  const filled = (id) => isOn(byId(id)) && byId(id).value.trim() !== "";
  const pari = filled("parallel_ratio") && byId("parallel_ratio").value.normalize("NFKC").trim().toLowerCase() === "pari";
  const given = numeric.filter(({ option }) => filled(option) && !(pari && option === "parallel_ratio"));
  const tonnage = { kind: byId("kind").value, value: numberIn(byId("size")) };
  requirePositive("size", labelOf(byId("size")), tonnage.value);
  return {
    type: chosenType(), tonnage, pari,
    given: Object.fromEntries(given.map(({ name, option }) => [name, numberIn(byId(option))])),
    coverage: filled("coverage") ? numberIn(byId("coverage")) : study.coverage,
    berth: byId("berth").value, extrapolate: byId("extrapolate").checked, method: byId("method").value,
    project: byId("project").value, fenderName: byId("fender_name").value,
  };
}

function referenceButton({ name, velocity_m_s, required_energy_kn_m }) {
  const velocity = digits("velocity_m_s", velocity_m_s);
  const button = element("button", fill(words.REFERENCE, { name, velocity, energy: digits("energy_kn_m", required_energy_kn_m) }));
  button.addEventListener("click", () => {
    byId("velocity").value = velocity;
    edited();
  });
  return button;
}

function show(refusal) {
  byId("sheet").hidden = byId("print").disabled = !answer;
  byId("refusal").hidden = !refusal;
  for (const field of fields) {
    const isNeeded = Boolean(refusal?.needs.includes(field.id));
    field.setAttribute("aria-invalid", isNeeded);
    if (isNeeded) field.closest("details")?.setAttribute("open", "");
  }
  for (const { name, option } of numeric) {
    const value = answer?.values[name] ?? study.assumptions[name];
    byId(option).placeholder = value === undefined ? "" : digits(name, value);
  }
  if (refusal) {
    const offered = refusal.references.length ? [element("p", words.FOR_REFERENCE), ...refusal.references.map(referenceButton)] : [];
    byId("refusal").replaceChildren(element("p", refusal.message), ...offered, element("p", refusal.note || ""));
    byId("glance").textContent = refusal.message;
    return;
  }
  fillSheet(byId("sheet"), answer);
  const count = answer.warnings.length;
  byId("glance").textContent = joined([
    resultRows(answer)[0].join(": "),
    answer.values.utilisation > 1 && words.FALLS_SHORT,
    count && `(${byId("glance").dataset.warnings}: ${count})`,
  ]);
}

function update(link) {
  for (const label of document.querySelectorAll("[data-only]")) label.hidden = label.dataset.only !== byId("method").value;
  byId("language").hash = link;
  answer = null;
  try {
    answer = solve(readQuestion());
    show(null);
  } catch (error) {
    answer = null;
    show(error instanceof Refusal ? error : new Refusal(String(error)));
    if (!(error instanceof Refusal)) throw error;
  }
}

// A type starts from its middle class that the measurements cover.
function startType(keepSize) {
  const type = chosenType(), { kind, rows } = type.table, curves = type.fit?.curves ?? [];
  byId("berth").replaceChildren(...curves.map((curve) => new Option(curve.label, curve.berth)));
  for (const id of ["berth", "extrapolate"]) byId(id).closest("label").hidden = !type.fit;
  if (keepSize && byId("kind").value === kind) return;
  const measured = rows.filter((row) => covers(row.tonnage * type.factors[kind][type.size_index], type.fit?.sizes));
  const classes = measured.length ? measured : rows;
  byId("kind").value = kind;
  byId("size").value = classes.length ? fixed(classes[(classes.length - 1) >> 1].tonnage, 0, true) : "";
}

function edited() {
  const kept = fields.filter(isOn).map((field) => [field.id, field.type === "checkbox" ? field.checked && "1" : field.value]);
  const link = `#${new URLSearchParams(kept.filter(([, value]) => value))}`;
  update(link); // first, because Safari refuses to change the address as fast as one types
  history.replaceState(null, "", link);
}

function restore() {
  const link = new URLSearchParams(location.hash.slice(1)), unknown = [];
  const set = (field) => {
    const value = link.get(field.id);
    if (value === null) return;
    if (field.options && ![...field.options].some((option) => option.value === value)) unknown.push([field.id, value]);
    else if (field.type === "checkbox") field.checked = value === "1";
    else field.value = value;
    if (value !== "japan") field.closest("details")?.setAttribute("open", "");
  };
  byId("form").reset();
  set(byId("ship_type"));
  startType(false);
  fields.slice(1).forEach(set);
  unknown.push(...[...link].filter(([name]) => !fields.some((field) => field.id === name)));
  update(location.hash);
  if (!unknown.length) return;
  const [[name, value]] = unknown;
  answer = null;
  show(new Refusal(fill(words.UNKNOWN_IN_LINK, { name, value }), [name]));
}

byId("form").addEventListener("input", (event) => {
  if (event.target.id === "ship_type") startType(true);
  edited();
});
byId("form").addEventListener("submit", (event) => event.preventDefault());
byId("print").addEventListener("click", () => print());
byId("clear").addEventListener("click", () => {
  history.replaceState(null, "", "#");
  restore();
});
addEventListener("hashchange", restore);
restore();
