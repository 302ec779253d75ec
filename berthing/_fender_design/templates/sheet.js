// What differs from one sheet to the next, as in _design/sheet.py and answer.py.
function resultRows({ question, evidence, values, coverage }) {
  const facts = (...names) => names.filter((name) => name in values).map((name) => [quantities[name].label, withUnit(name, values[name])]);
  const rows = [
    ...facts("required_energy_kn_m", "energy_kn_m", "velocity_m_s"),
    [words.VELOCITY_COVERAGE, coverage === null ? words.NOT_KNOWN : share(coverage)],
  ];
  if (!values.fender_energy_kn_m) return rows;
  return [
    ...rows,
    question.fenderName && [words.FENDER, question.fenderName],
    ...facts("fender_energy_kn_m"),
    [words.VERDICT, values.utilisation <= 1 ? words.SUFFICES : words.FALLS_SHORT],
    ...facts("design_reaction_kn", "allowable_velocity_m_s"),
    evidence.curve && [words.ALLOWABLE_COVERAGE, share(evidence.coverageOf(values.allowable_velocity_m_s))],
  ].filter(Boolean);
}

function stepRows({ evidence, inputs, steps, values }) {
  const row = (name, text) => [quantities[name].label, text, withUnit(name, values[name])];
  const spelled = (written, each) => fill(written, Object.fromEntries(namesIn(written).map((name) => [name, each(name)])));
  const symbol = (name) => quantities[name].symbol;
  const number = (name) => digits(name, values[name]) + (quantities[name].unit === "°" ? "°" : "");
  const rows = steps.map(({ name, written }) => row(name, `${symbol(name)} = ${spelled(written, symbol)}\n= ${spelled(written, number)}`));
  if (inputs.velocity_m_s.origin !== "fitted") return rows;
  const fitted = { ...evidence.curve, size: evidence.size, deviate: deviateOf(evidence.coverage) };
  return [row("velocity_m_s", fill(words.VELOCITY_FORMULA, fitted)), ...rows];
}

function contentOf(answer) {
  const { question, inputs, values } = answer;
  const label = (name) => joined([quantities[name].symbol, name in values && withUnit(name, values[name])], " = ");
  return {
    ...Object.fromEntries(rules.sketched.map((name) => [name, label(name)])),
    project: question.project || "–",
    ship: fill(words.SHIP, { name: question.type.name, size: sizeText(question.tonnage) }),
    method: rules.methods[question.method],
    result: resultRows(answer),
    see_warnings: answer.warnings.length ? fill(words.SEE_WARNINGS, { count: answer.warnings.length }) : "",
    conditions: rules.quantities.filter(({ name }) => name in inputs && name in values).map(({ name, label, symbol, unit }) =>
      [label, symbol, digits(name, values[name]), unit, joined([rules.origins[inputs[name].origin], inputs[name].note], ": ")]),
    steps: stepRows(answer),
    velocity_symbols: inputs.velocity_m_s.origin === "fitted" ? words.VELOCITY_SYMBOLS : "",
    references: answer.references.map((one) => [
      one.name, digits("velocity_m_s", one.velocity_m_s), one.coverage === null ? "–" : share(one.coverage),
      digits("energy_kn_m", one.energy_kn_m), digits("energy_kn_m", one.required_energy_kn_m),
    ]),
    reliability: answer.reliability ?? words.NO_RELIABILITY,
    warnings: answer.warnings.length ? answer.warnings : [words.NO_WARNINGS],
    sources: answer.sources,
  };
}

// Strings become text nodes, so a user's text is never read as markup.
function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function fillSheet(sheet, answer) {
  const content = contentOf(answer), each = (kind, children) =>
    sheet.querySelectorAll(`[data-${kind}]`).forEach((one) => one.replaceChildren(...children(content[one.dataset[kind]])));
  each("slot", (text) => [text]);
  each("items", (items) => items.map((text) => element("li", text)));
  each("rows", (rows) => rows.map((cells) => element("tr", ...cells.map((text) => element("td", text)))));
  sheet.dataset.method = answer.question.method;
}
