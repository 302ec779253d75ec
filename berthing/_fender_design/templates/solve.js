// A design's steps in their order, as in _design/solve.py and reliability.py.
const namesIn = (written) => [...written.matchAll(/\{(\w+)\}/g)].map(([, name]) => name);

function stepsFor(method, inputs) {
  const wanted = new Set(["cb", "required_energy_kn_m"]);
  if ("fender_energy_kn_m" in inputs) wanted.add("utilisation").add("allowable_velocity_m_s");
  if ("fender_reaction_kn" in inputs) wanted.add("design_reaction_kn");
  const steps = [];
  for (const step of [...formulas[method]].reverse()) {
    if (!wanted.has(step.name) || step.name in inputs) continue;
    steps.unshift(step);
    namesIn(step.written).forEach((name) => wanted.add(name));
  }
  return steps;
}

function calculate(method, inputs) {
  const values = { ...inputs };
  for (const step of stepsFor(method, inputs)) values[step.name] = step.of(values);
  return values;
}

// Returns the adopted velocity, and those to compare.
function addVelocity(found, question, evidence) {
  const given = question.given.velocity_m_s, { curve, ...rest } = evidence.velocities;
  const references = (velocities) => Object.entries(velocities).map(([code, [name, velocity_m_s]]) => {
    const { energy_kn_m, required_energy_kn_m } = calculate(question.method, { ...valuesOf(found.inputs), velocity_m_s });
    return { code, name, velocity_m_s, coverage: evidence.coverageOf(velocity_m_s), energy_kn_m, required_energy_kn_m };
  });
  if (!given && !curve) {
    throw new Refusal(joined([evidence.objection, words.ASK_VELOCITY]), ["velocity_m_s"], references(rest), evidence.readAtDwt());
  }
  const adopted = found.inputs.velocity_m_s = given
    ? { value: given, origin: "given", note: curve ? fill(words.COVERS, { share: share(evidence.coverageOf(given)) }) : "" }
    : { value: curve[1], origin: "fitted", note: curve[0] };
  found.warnings.push(...evidence.warnings(adopted.value, Boolean(given)));
  found.sources.push(words.VELOCITY_SOURCE, Object.keys(rest).some((code) => code.startsWith("brolsma")) && words.BROLSMA_SOURCE);
  found.sources.push(evidence.readAtDwt());
  return references({ adopted: [words.ADOPTED, adopted.value], ...(given ? evidence.velocities : rest) });
}

function reliabilityCheck({ curve, size, fit }, values) {
  if (!curve) return null;
  const logMean = Math.log(values.energy_kn_m * (medianOf(curve, size) / values.velocity_m_s) ** 2);
  const energy = values.fender_energy_kn_m ?? values.required_energy_kn_m, allowed = study.allowed_probability;
  const [checked, needed] = [{ energy }, { beta: -deviateOf(100 * allowed) }].map((goal) => firstOrder(logMean, 2 * curve.xi, goal));
  if (!checked || !needed) return null;
  const probability = normalCdf(-checked.beta);
  return joined([
    fill(words.RELIABILITY, { energy: digits("energy_kn_m", energy), probability: chance(probability), allowed, needed: digits("energy_kn_m", needed.energy) }),
    Math.min(allowed, probability) < 1 / fit.n && fill(words.IN_THE_TAIL, fit),
    words.WHY_IT_DIFFERS,
  ]);
}

function solve(question) {
  const { type, tonnage, method, given, coverage } = question;
  requireSound(given);
  if (!(coverage > 1 && coverage < 100)) throw new Refusal(fill(words.BAD_COVERAGE, { value: coverage }), ["coverage"]);
  const marked = (values, origin) => Object.entries(values).map(([name, value]) => [name, { value, origin, note: "" }]);
  const inputs = Object.fromEntries([...marked(study.assumptions, "assumed"), ...marked(given, "given")]);
  const found = { inputs, warnings: [], sources: [words.METHOD_SOURCES[method]] };
  addShip(found, type, tonnage);
  addContact(found, type, question.pari);
  const evidence = new Evidence(question), references = addVelocity(found, question, evidence);

  const steps = stepsFor(method, inputs), used = new Set(steps.flatMap((step) => [step.name, ...namesIn(step.written)]));
  const values = Object.fromEntries(Object.entries(calculate(method, valuesOf(inputs))).filter(([name]) => used.has(name)));
  const unused = rules.quantities.filter(({ name }) => !used.has(name) && (name in given || (name === "parallel_ratio" && question.pari)));
  const warnings = [...found.warnings, ...doubts(values), ...unused.map((one) => fill(words.UNUSED, one))];
  const reliability = reliabilityCheck(evidence, values);
  return {
    question, evidence, inputs, steps, values, references, reliability,
    coverage: given.velocity_m_s ? evidence.coverageOf(given.velocity_m_s) : coverage,
    warnings: [...new Set(warnings.filter(Boolean))],
    sources: [...found.sources, reliability && words.RELIABILITY_SOURCE, words.TRANSCRIBED].filter(Boolean),
  };
}
