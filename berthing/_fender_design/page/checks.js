// Every fender against every ship, as in checks/trials.py and berth.py.
const quantitiesOf = (check) => [check.demand, check.capacity].filter(Boolean);
const unusedWords = (name) => fill(words.UNUSED, quantities[name]);
const sizeOf = ({ values }) => [values.fender_energy_kn_m, values.fender_reaction_kn ?? 0];
const inOrder = ([a, b], [c, d]) => (a === c ? b - d : a - c);
const highestBy = (items, key) => items.reduce((best, one) => (inOrder(key(one), key(best)) > 0 ? one : best), items[0]);

class Pair {
  constructor(ship, fender) {
    this.ship = ship;
    this.calculation = fender ? ship.calculation.continued(rules.WITH_A_FENDER, fender.values) : ship.calculation;
    this.values = this.calculation.values;
  }

  has(name) {
    return name === "fender_spacing_m" ? this.ship.found.isGiven(name) : name in this.values;
  }

  applies(check) {
    return evaluate(check.applies, this.values);
  }

  makes(check) {
    return quantitiesOf(check).every((name) => this.has(name)) && this.applies(check);
  }

  strain(check) {
    const capacity = this.values[check.capacity];
    return [capacity > 0 ? (this.values[check.demand] ?? 0) / capacity : Infinity, -capacity];
  }
}

class Outcome {
  constructor(check, pairs) {
    this.check = check;
    this.made = pairs.filter((pair) => pair.makes(check));
    this.notMade = pairs.filter((pair) => !pair.makes(check) && pair.applies(check));
    this.worst = highestBy(this.made, (pair) => pair.strain(check));
    const calculated = this.notMade.filter((pair) => check.demand in pair.calculation.steps);
    this.toShow = this.worst ?? highestBy(calculated, (pair) => [pair.values[check.demand], 0]);
    this.needs = listed(check.needs.filter((name) => !this.notMade.every((pair) => pair.has(name))).map((name) => quantities[name].label));
  }

  get status() {
    if (!this.worst) return this.notMade.length ? "not_made" : "not_applicable";
    if (this.worst.strain(this.check)[0] > 1 + rules.SLACK) return "fails";
    return this.notMade.length ? "partly_made" : "passes";
  }

  whyItFails() {
    const { check, worst } = this;
    const [value, limit] = quantitiesOf(check).map((name) => withUnit(name, worst.values[name]));
    const reason = fill(check.demand ? words.EXCEEDS : words.NO_CONTACT, { check: check.label, value, limit });
    return worst.ship.name ? fill(words.FOR_SHIP, { reason, ship: worst.ship.name }) : reason;
  }
}

class Trial {
  constructor(fender, ships) {
    this.fender = fender;
    this.pairs = ships.map((ship) => new Pair(ship, fender));
    this.outcomes = rules.CHECKS.map((check) => new Outcome(check, this.pairs));
    this.failed = this.outcomes.filter((one) => one.status === "fails");
  }

  holdTo(mostMade) {
    this.escaped = this.outcomes.filter((one, index) => one.made.length < mostMade[index]);
    this.faults = new Set([...this.failed, ...this.escaped]).size;
    this.passes = this.faults === 0;
  }

  get reasons() {
    const lacking = this.escaped.filter((one) => one.needs).map((one) => fill(words.LACKS, { check: one.check.label, inputs: one.needs }));
    return [...this.failed.map((one) => one.whyItFails()), ...lacking];
  }

  highest(name) {
    const values = this.pairs.filter((pair) => name in pair.values).map((pair) => pair.values[name]);
    return values.length ? Math.max(...values) : undefined;
  }
}

function trialsOf(fenders, ships) {
  const trials = [...fenders].sort((a, b) => inOrder(sizeOf(a), sizeOf(b))).map((fender) => new Trial(fender, ships));
  const mostMade = rules.CHECKS.map((_, index) => Math.max(...trials.map((trial) => trial.outcomes[index].made.length)));
  trials.forEach((trial) => trial.holdTo(mostMade));
  return trials;
}

function unusedInputs(ship, used) {
  const given = inputs.filter((one) => one.symbol && ship.found.isGiven(one.name)).map((one) => one.name);
  return [...given, ...(ship.found.values.wants_pari ? ["parallel_ratio"] : [])].filter((name) => !used.has(name) && name !== "loa_m");
}

class Berth {
  constructor(ships, fenders, isListed) {
    Object.assign(this, { ships, fenders, isListed });
    this.shared = inputs.map((one) => one.name).filter((name) => ships.length > 1 && ships.every((ship) => ship.found.isGiven(name)));
    this.byEnergy = [...ships].sort((a, b) => b.values.required_rating_kn_m - a.values.required_rating_kn_m);
    this.trials = trialsOf(fenders, this.byEnergy);
    this.chosen = this.trials.find((trial) => trial.passes);
    const enough = this.trials.filter((trial) => !trial.failed.some((one) => one.check.code === "energy"));
    this.shown = this.chosen ?? highestBy(enough, (trial) => [-trial.faults, 0]) ?? this.trials.at(-1);
    this.cases = ships.map((ship) => this.caseOf(ship));
    this.governing = this.cases.find((one) => one.ship === this.byEnergy[0]);
    this.sources = distinct(this.cases.flatMap((one) => one.sources));
  }

  usedBy(pair, hasMakersFactors) {
    const ofChecks = rules.CHECKS.filter((check) => pair.makes(check)).flatMap(quantitiesOf);
    return pair.calculation.behind([
      ...rules.ALWAYS_WANTED,
      ...(hasMakersFactors ? ["required_rating_kn_m"] : []),
      ...(this.shown ? [...rules.WITH_ANY_FENDER, ...rules.SHOWN_IF_KNOWN, ...ofChecks] : []),
    ]);
  }

  caseOf(ship) {
    const pair = this.shown?.pairs.find((one) => one.ship === ship) ?? new Pair(ship, null);
    const { values } = pair;
    const hasMakersFactors = values.required_rating_kn_m !== values.required_energy_kn_m;
    const origin = this.isListed ? { origin: "tabulated", note: words.FROM_LIST } : { origin: "given", note: "" };
    const taken = { ...ship.found.inputs, ...mapValues(this.shown?.fender.values ?? {}, (value) => ({ value, ...origin })) };
    const found = new Findings({ ...ship.found.values, ...values }, taken, this.usedBy(pair, hasMakersFactors));
    if (this.shown) found.follow([...(ship === this.byEnergy[0] ? rules.OF_THE_FENDER : []), ...rules.OF_EACH_PAIR]);
    const unused = unusedInputs(ship, found.used);
    return {
      pair, ship, values, hasMakersFactors, unused,
      inputs: Object.fromEntries(inputs.filter(({ name }) => name in taken && found.used.has(name)).map(({ name }) => [name, taken[name]])),
      steps: keptIf(pair.calculation.steps, (_, name) => found.used.has(name)),
      reliability: reliabilityCheck(ship.evidence, values),
      warnings: distinct([...ship.found.warnings, ...found.warnings, ...unused.filter((name) => !this.shared.includes(name)).map(unusedWords)]),
      sources: distinct([...ship.found.sources, ...found.sources]),
    };
  }

  swapped() {
    const isSwapped = ([energy, reaction]) => reaction > 0 && reaction ** 3 / energy ** 2 < rules.LEAST_STIFFNESS_KN_M2;
    const names = this.fenders.filter((one) => isSwapped(sizeOf(one))).map((one) => one.name ?? words.FENDER);
    const count = names.splice(rules.MOST_NAMED).length;
    return names.length && fill(words.SWAPPED, { names: listed([...names, count && fill(words.AND_MORE, { count })]) });
  }

  get warnings() {
    const sideways = this.ships.filter((ship) => ship.values.approach === "side");
    const differing = rules.ONE_FOR_A_BERTH.filter((name) => new Set(sideways.map((ship) => ship.values[name])).size > 1);
    const unused = this.shared.filter((name) => this.cases.every((one) => one.unused.includes(name)));
    const whose = (warning) => this.cases.length > 1 && listed(this.cases.filter((one) => one.warnings.includes(warning)).map((one) => one.ship.name));
    return distinct([
      this.swapped(),
      this.fenders.filter((one) => one.name === this.shown.fender.name).length > 1 && fill(words.SAME_FENDER_NAME, this.shown.fender),
      ...differing.map((name) => fill(words.DIFFER, quantities[name])),
      ...unused.map(unusedWords),
      ...this.cases.flatMap((one) => one.warnings).map((warning) => joined([whose(warning), warning], ": ")),
    ]);
  }
}
