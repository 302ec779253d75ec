// One ship's design, as in ships/solve.py and reliability.py.
const inputValues = (found) => mapValues(found.inputs, (one) => one.value);

function referencesAt(evidence, found, velocities, displacement_t) {
  const values = { ...inputValues(found), ...(displacement_t && { displacement_t }) };
  return Object.entries(velocities).map(([code, [name, velocity_m_s]]) => {
    const { energy_kn_m, required_energy_kn_m } = calculate({ ...values, velocity_m_s }).values;
    return { code, name, velocity_m_s, coverage: evidence.coverageOf(velocity_m_s), energy_kn_m, required_energy_kn_m, displacement_t };
  });
}

function adoptedCode(evidence, found) {
  if (found.isGiven("velocity_m_s")) return "given";
  if (found.isGiven("reference")) return found.values.reference;
  if (evidence.proposal?.steps.length) return "step";
  const { is_default, curve_m_s, least_m_s } = found.values;
  return is_default && curve_m_s < least_m_s ? "practice" : "curve";
}

function whyNoVelocity(evidence, found, code) {
  if (found.isGiven("reference")) return fill(words.NO_REFERENCE, { code });
  const { proposal, size } = evidence;
  if (code === "step" && !stepAt(proposal, size)) return fill(words.ABOVE_STEPS, { size: evidence.sizeText(), candidate: proposal.candidate });
  return evidence.objection;
}

function adoptVelocity(evidence, found) {
  const { velocities } = evidence;
  found.learn({ is_default: !rules.VELOCITY_CHOICES.some((name) => found.isGiven(name)), curve_m_s: velocities.curve?.[1] });
  const code = adoptedCode(evidence, found);
  found.learn({ adopted: code, is_fitted: rules.FITTED.includes(code) });
  if (found.isGiven("velocity_m_s")) return code;
  if (!Object.hasOwn(velocities, code)) {
    const message = joined([whyNoVelocity(evidence, found, code), words.ASK_VELOCITY]);
    throw new Refusal(message, ["velocity_m_s"], referencesAt(evidence, found, velocities), evidence.readAtDwt());
  }
  const [adopted_name, adopted_m_s] = velocities[code];
  found.learn({ adopted_name, adopted_m_s });
  found.follow(rules.ADOPTION);
  return code;
}

function factsOfTheEvidence(evidence, covered) {
  const compared = Object.values(evidence.velocities).map(([, velocity]) => velocity);
  return {
    objection: evidence.objection,
    covered,
    slope: evidence.curve?.beta,
    n_rows: evidence.curve && evidence.fit.n,
    in_use_low_m_s: evidence.inUse[0],
    slowest_m_s: compared.length ? Math.min(...compared) : null,
    fastest_m_s: compared.length > 1 ? Math.max(...compared) : null,
    read_at_dwt: evidence.readAtDwt(),
  };
}

function comparedWith(evidence, found, adopted) {
  const { velocity_m_s, heavier_t } = found.values;
  const heavier = heavier_t && { heavier_displacement: [fill(words.HEAVIER, { displacement: heavier_t }), velocity_m_s] };
  return [
    ...referencesAt(evidence, found, { adopted: [words.ADOPTED, velocity_m_s] }),
    ...referencesAt(evidence, found, heavier ?? {}, heavier_t),
    ...referencesAt(evidence, found, keptIf(evidence.velocities, (_, code) => code !== adopted)),
  ];
}

function measuredAngles({ angles }, found) {
  if (!angles || !found.used.has("angle_deg")) return null;
  const above = sum(angles.counts.filter((_, index) => angles.degrees[index] > found.values.angle_deg));
  return { name: angles.name, n: sum(angles.counts), above, share: 100 * above / sum(angles.counts) };
}

function solve({ name, type, tonnage, given }) {
  const asked = new Findings();
  asked.give(given);
  asked.follow(rules.RIVALS);
  const evidence = new Evidence(type, tonnage, given);
  const found = particulars(type, tonnage, evidence.sizeIn("dwt"), given);
  const adopted = adoptVelocity(evidence, found);
  const calculation = calculate(inputValues(found));
  const { values } = calculation;
  found.used = calculation.behind(rules.ALWAYS_WANTED);
  const coverage = adopted === "curve" ? evidence.coverage : evidence.coverageOf(values.velocity_m_s);
  found.learn({ ...values, ...factsOfTheEvidence(evidence, coverage) });

  if (found.sources.includes(type.table.source)) found.warnings.push(...type.table.warnings);
  found.warnings.push(evidence.bothTonnages());
  if (rules.FITTED.includes(adopted)) found.warnings.push(...evidence.caveatsOfTheFit());
  found.follow(rules.DOUBTS);
  return {
    name, evidence, found, calculation, values, adopted, coverage,
    text: fill(words.SHIP, { name: type.facts.name, size: sizeText(tonnage) }),
    references: comparedWith(evidence, found, adopted),
    angles: measuredAngles(type, found),
  };
}

function reliabilityCheck({ curve, size, fit }, values) {
  if (!curve) return null;
  const makers = values.required_rating_kn_m / values.required_energy_kn_m;
  const logMean = Math.log(makers * values.energy_kn_m * (medianOf(curve, size) / values.velocity_m_s) ** 2);
  const rated = "fender_energy_kn_m" in values ? "fender_energy_kn_m" : "required_rating_kn_m";
  const allowed = study.allowed_probability;
  const checked = firstOrder(logMean, 2 * curve.xi, { energy: values[rated] });
  const needed = firstOrder(logMean, 2 * curve.xi, { beta: -deviateOf(100 * allowed) });
  if (!checked || !needed) return null;
  const probability = normalCdf(-checked.beta);
  const result = fill(words.RELIABILITY, {
    energy: digits(rated, values[rated]), probability: chance(probability), allowed, needed: digits("required_energy_kn_m", needed.energy),
  });
  const tail = Math.min(allowed, probability) < 1 / fit.n && fill(words.IN_THE_TAIL, fit);
  return { probability, n: curve.own_n ?? fit.n, sites: curve.own_n ? 1 : fit.n_sites, explanation: joined([result, tail, words.WHY_IT_DIFFERS]) };
}
