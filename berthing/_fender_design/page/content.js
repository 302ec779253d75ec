// The report's rows, as in sheets/content.py, result.py, section.py and html.py.
const symbolOf = (name) => quantities[name].symbol ?? "";
const cellOf = (name, value) => (value === undefined ? "–" : digits(name, value));
const originOf = (one) => joined([rules.ORIGINS[one.origin], one.note], ": ");
const titled = (ship) => joined([ship.name, ship.text], ": ");
const isBrolsma = (code) => code.startsWith("brolsma");
const choiceWords = (name, ship) => quantities[name].choices[ship.values[name]];

function inputRows({ ship, inputs: used }, isWanted = () => true) {
  const all = { ...Object.fromEntries(rules.CHOICES.map((name) => [name, ship.found.inputs[name]])), ...used };
  return Object.entries(all).filter(([name]) => isWanted(name)).map(([name, one]) => [
    name === "draft_m" ? words.DRAFTS[ship.values.loading] : quantities[name].label,
    symbolOf(name),
    quantities[name].kind === "choice" ? choiceWords(name, ship) : digits(name, one.value),
    quantities[name].unit ?? "",
    originOf(one),
  ]);
}

function behindTheEnergy({ pair, hasMakersFactors }) {
  return new Set([...rules.CHOICES, ...pair.calculation.behind([...rules.ALWAYS_WANTED, hasMakersFactors && "required_rating_kn_m"])]);
}

function allInputRows({ cases, governing }) {
  if (cases.length === 1) return inputRows(governing, (name) => !behindTheEnergy(governing).has(name));
  const each = cases.map((one) => inputRows(one));
  const isCommon = (row) => each.every((rows) => rows.some((other) => String(other) === String(row)));
  const own = cases.flatMap((one, index) => [[titled(one.ship)], ...each[index].filter((row) => !isCommon(row))]);
  return [[words.ALL_SHIPS], ...each[0].filter(isCommon), ...own];
}

function stepRow(name, { calculation, values }) {
  const formula = calculation.steps[name];
  const [names] = expressions.get(formula);
  const inPrint = (spelled) => formula.replace(/\*\*2|[*-]|\w+/g, (token) => (names.includes(token) ? spelled(token) : rules.IN_PRINT[token] ?? token));
  const number = (key) => (digits(key, values[key]) + (quantities[key].unit === "°" ? "°" : "")).replace(/^-(.*)/, "(−$1)");
  return [quantities[name].label, `${symbolOf(name)} = ${inPrint(symbolOf)}\n= ${inPrint(number)}`, withUnit(name, values[name])];
}

function energyStepRows(one) {
  const { adopted, evidence } = one.ship;
  const rows = Object.keys(one.steps).filter((name) => behindTheEnergy(one).has(name)).map((name) => stepRow(name, one.pair));
  if (adopted !== "curve") return rows;
  const written = fill(words.VELOCITY_FORMULA, { ...evidence.curve, size: evidence.size, deviate: deviateOf(evidence.coverage) });
  return [[quantities.velocity_m_s.label, written, withUnit("velocity_m_s", one.values.velocity_m_s)], ...rows];
}

function checkStepRows({ governing, shown }) {
  const listedBefore = behindTheEnergy(governing);
  return shown.pairs.flatMap((pair) => {
    const wanted = shown.outcomes.filter((one) => one.toShow === pair).flatMap((one) => quantitiesOf(one.check));
    if (pair === governing.pair) wanted.push("utilisation", "allowable_velocity_m_s");
    const names = pair.calculation.behind(wanted);
    const rows = Object.keys(pair.calculation.steps).filter((name) => names.has(name) && !listedBefore.has(name)).map((name) => stepRow(name, pair));
    return wanted.length && shown.pairs.length > 1 ? [[titled(pair.ship)], ...rows] : rows;
  });
}

function checkRow({ check, toShow, status, made, notMade, needs }) {
  const rule = check.demand ? quantitiesOf(check).map(symbolOf).join(" ≤ ") : `${symbolOf(check.capacity)} > 0`;
  const values = toShow && quantitiesOf(check).filter((name) => toShow.has(name)).map((name) => withUnit(name, toShow.values[name]));
  const forWhom = made.length && fill(words.NOT_MADE_FOR, { ships: listed(notMade.map((pair) => pair.ship.name)) });
  const gaps = notMade.length && joined([forWhom, fill(words.NEEDS, { inputs: needs })], "; ");
  return [check.label, rule, toShow?.ship.name ?? "–", values?.join(status === "fails" ? " > " : " ≤ ") ?? "–", joined([words.STATUSES[status], gaps], "\n")];
}

function fenderRow(berth, trial) {
  const passed = trial === berth.chosen ? words.CHOSEN : words.ALSO_PASSES;
  const verdict = trial.passes ? passed : joined([words.FAILS, ...trial.reasons], "\n");
  return [trial.fender.name, ...rules.FENDER_COLUMNS.map((name) => cellOf(name, trial.highest(name))), verdict];
}

function shipRow(berth, one) {
  const { ship, values, reliability } = one;
  const name = one === berth.governing ? fill(words.GOVERNS, ship) : ship.name;
  return [
    joined([name, ship.text, listed(["loading", "approach"].map((key) => choiceWords(key, ship)))], "\n"),
    ...rules.SHIP_COLUMNS.map((key) => cellOf(key, values[key])),
    reliability ? chance(reliability.probability) : "–",
  ];
}

const referenceRow = (one) => [
  one.name, digits("velocity_m_s", one.velocity_m_s), one.coverage === null ? "–" : share(one.coverage),
  digits("energy_kn_m", one.energy_kn_m), digits("required_energy_kn_m", one.required_energy_kn_m),
];

function shapesOf(pair) {
  return rules.TIDES.flatMap(([tide, contact, left]) => {
    const title = fill(words.AT_A_TIDE, { tide: quantities[tide].label, contact: withUnit(contact, pair.values[contact]) });
    const found = new Findings({ ...pair.values, water: pair.values[tide], left, title });
    found.follow(rules.LAYOUT);
    return rules.SHAPES.map((shape) =>
      [shape.tag, { ...mapValues(shape.at, (value) => found.evaluate(value).toFixed(1)), class: shape.style ?? "" }, found.said(shape, shape.text)]);
  });
}

function sectionsOf(trial) {
  const contacts = rules.TIDES.map(([, contact]) => contact);
  const worst = distinct(trial.outcomes.filter((one) => contacts.includes(one.check.capacity)).map((one) => one.worst));
  return worst.filter((pair) => contacts.every((contact) => contact in pair.values))
    .map((pair) => ({ caption: fill(words.SECTION, { ship: pair.ship.name ?? pair.ship.text }), shapes: shapesOf(pair) }));
}

const factRow = (name, value) => [quantities[name].label, value !== undefined && withUnit(name, value)];
const ofWhom = (reason, one, cases) => (cases.length > 1 ? fill(words.FOR_SHIP, { reason, ship: one.ship.name }) : reason);

function heavierRows({ governing, cases }) {
  return cases.flatMap((one) => one.ship.references.filter((other) => other.displacement_t).map((other) => {
    const rating = one.values.required_rating_kn_m / one.values.required_energy_kn_m * other.required_energy_kn_m;
    const text = fill(words.HEAVIER_ENERGY, { displacement: other.displacement_t, energy: digits("required_rating_kn_m", rating) });
    return [words.HEAVIER_RESULT, rating > governing.values.required_rating_kn_m && ofWhom(text, one, cases)];
  }));
}

function overloadWords(cases) {
  const worst = highestBy(cases.filter((one) => one.reliability), (one) => [one.reliability.probability, 0]);
  if (!worst) return words.NOT_KNOWN;
  return fill(words.PER_BERTHING, { ...worst.reliability, probability: ofWhom(chance(worst.reliability.probability), worst, cases) });
}

function fenderResultRows({ shown, isListed, cases }) {
  return [
    [isListed && !shown.passes ? words.NEAREST : words.FENDER, shown.fender.name],
    factRow("fender_energy_kn_m", shown.highest("fender_energy_kn_m")),
    [words.VERDICT, shown.passes ? words.PASSES : joined([isListed ? words.NONE_PASSES : words.FAILS, ...shown.reasons], "\n")],
    [words.OVERLOAD, overloadWords(cases)],
    [words.NOT_MADE, listed(shown.outcomes.filter((one) => one.notMade.length).map((one) => one.check.label))],
    ...["design_reaction_kn", "hull_pressure_kpa"].map((name) => factRow(name, shown.highest(name))),
  ];
}

function resultRows(berth) {
  const { ship, values, hasMakersFactors } = berth.governing;
  const isAlone = berth.cases.length === 1;
  const allowed = ship.evidence.coverageOf(values.allowable_velocity_m_s);
  const allowance = [factRow("allowable_velocity_m_s", values.allowable_velocity_m_s), [words.ALLOWABLE_COVERAGE, allowed !== null && share(allowed)]];
  return [
    factRow(hasMakersFactors ? "required_rating_kn_m" : "required_energy_kn_m", values.required_rating_kn_m),
    [words.GOVERNING, !isAlone && titled(ship)],
    factRow("energy_kn_m", values.energy_kn_m),
    [quantities.velocity_m_s.label, joined([withUnit("velocity_m_s", values.velocity_m_s), originOf(ship.found.inputs.velocity_m_s)], "\n")],
    [words.VELOCITY_COVERAGE, ship.coverage === null ? words.NOT_KNOWN : share(ship.coverage)],
    ...heavierRows(berth),
    ...(berth.shown ? fenderResultRows(berth) : []),
    ...(isAlone ? allowance : []),
  ].filter(([, text]) => text);
}

function governingSlots(one) {
  const { ship, values } = one;
  const label = (name) => joined([symbolOf(name), (name in one.inputs || name in one.steps) && withUnit(name, values[name])], " = ");
  return {
    ...Object.fromEntries(rules.SKETCHED.map((name) => [name, label(name)])),
    sketch: values.approach === "end" ? "end" : values.method,
    ship: titled(ship),
    conditions: inputRows(one, (name) => behindTheEnergy(one).has(name)),
    angles: ship.angles && fill(words.ANGLES, { ...ship.angles, angle: withUnit("angle_deg", values.angle_deg) }),
    steps: energyStepRows(one),
    velocity_symbols: ship.adopted === "curve" && words.VELOCITY_SYMBOLS,
    references: ship.references.filter(({ code }) => !isBrolsma(code)).map(referenceRow),
  };
}

const fenderSlots = (berth) => ({
  fender: berth.shown.fender.name,
  checks: berth.shown.outcomes.map(checkRow),
  check_steps: checkStepRows(berth),
  sections: sectionsOf(berth.shown),
  fenders: berth.isListed && berth.trials.map((trial) => fenderRow(berth, trial)),
});

const appendixSlots = ({ reliability, ship }) => ({
  reliability: reliability?.explanation ?? words.NO_RELIABILITY,
  brolsma: ship.references.filter(({ code }) => isBrolsma(code)).map(referenceRow),
});

function sourcesOf({ sources, cases }, appendix) {
  const codes = cases.flatMap(({ ship }) => [ship.adopted, ...(appendix ? ship.references.map(({ code }) => code) : [])]);
  const further = [codes.some(isBrolsma) && words.BROLSMA_SOURCE, cases.some((one) => one.reliability) && words.RELIABILITY_SOURCE];
  return distinct([...sources, ...further, ...study.proofreading]);
}

function slotsOf({ berth, project, date, revisions, appendix }) {
  const { warnings } = berth;
  const rows = allInputRows(berth);
  return {
    project: project || "–",
    date,
    only_ship: berth.ships.length === 1 && berth.governing.ship.text,
    revisions: revisions.map((one) => Object.keys(rules.REVISION_KEYS).map((key) => one[key] ?? "")),
    result: resultRows(berth),
    see_warnings: warnings.length && words.SEE_WARNINGS,
    ships: berth.cases.length > 1 && berth.cases.map((one) => shipRow(berth, one)),
    ...governingSlots(berth.governing),
    ...(berth.shown && fenderSlots(berth)),
    warnings: warnings.length ? warnings : [words.NO_WARNINGS],
    sources: sourcesOf(berth, appendix),
    has_inputs: rows,
    inputs: rows,
    ...(appendix && appendixSlots(berth.governing)),
  };
}

function drawn(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function rowElement(cells, body) {
  if (cells.length > 1) return element("tr", ...cells.map((text) => element("td", text)));
  return element("tr", Object.assign(element("th", cells[0]), { colSpan: body.parentElement.tHead.rows[0].cells.length }));
}

function fillSheet(sheet, report) {
  const slots = slotsOf(report);
  const each = (kind, children) => sheet.querySelectorAll(`[data-${kind}]`).forEach((one) => one.replaceChildren(...children(slots[one.dataset[kind]] || [], one)));
  each("slot", (text) => [String(text)]);
  each("items", (items) => items.map((text) => element("li", text)));
  each("rows", (rows, body) => rows.map((cells) => rowElement(cells, body)));
  each("figures", (figures) => figures.map(({ caption, shapes }) =>
    element("figure", drawn("svg", { viewBox: "0 0 560 240", role: "img" }, ...shapes.map((shape) => drawn(...shape))), element("figcaption", caption))));
  for (const part of sheet.querySelectorAll("[data-needs]")) part.hidden = !slots[part.dataset.needs]?.length;
  sheet.dataset.sketch = slots.sketch;

  const issue = joined([report.revisions.at(-1)?.mark, report.date], " / ");
  const running = { left: report.project || rules.TITLE, right: issue };
  const escaped = (text) => text.replace(/[^0-9A-Za-z]/gu, (letter) => `\\${letter.codePointAt(0).toString(16).padStart(6, "0")}`);
  document.getElementById("running").textContent = Object.entries(running).map(([side, text]) => `@page { @top-${side} { content: "${escaped(text)}"; } }`).join("");
  document.title = joined([report.project, rules.TITLE, issue], " – ");
}
