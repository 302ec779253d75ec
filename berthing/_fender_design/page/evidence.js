// The velocities for a ship, as in ships/evidence.py, and a fit's caveats, as in _answers/caveats.py.
const covers = (size, sizes) => Boolean(sizes) && within(Math.round(size), sizes.map(Math.round));
const stepAt = (proposal, size) => proposal.steps.find((step) => Number(size.toFixed(3)) <= step.size_to);

class Evidence {
  constructor(type, tonnage, given) {
    Object.assign(this, { type, tonnage, approach: given.approach ?? "side", confidence: given.confidence ?? study.confidence });
    this.size = this.sizeIn(type.size_index);
    this.wanted = rules.DIRECTIONS[this.approach];
    this.proposal = type.proposals.find((one) => one.candidate === given.candidate);
    if (given.candidate && !this.proposal) throw notOffered("candidate", given.candidate);
    this.fit = (this.proposal ?? type).fit;
    this.coverage = given.coverage ?? this.proposal?.coverage ?? study.coverage;
    const asked = this.fit?.curves.find((curve) => curve.berth === (given.berth ?? ""));
    if (given.berth && !asked) throw notOffered("berth", given.berth);
    this.objection = this.objectionTo(asked, given.extrapolate);
    this.curve = this.objection ? null : asked;
    const bound = this.curve && !this.proposal && upperBound(asked.bound ?? this.fit.bound, this.size, this.coverage, this.confidence);
    this.bound = bound && Math.max(bound, quantileOf(asked, this.size, this.coverage));
    this.used = type.in_use.findLast((one) => within(this.size, [one.size_from, one.size_to]));
    const isComparable = this.approach === "side" || this.isMeasuredThisWay();
    this.inUse = this.used && isComparable ? [this.used.slowest_m_s, this.used.fastest_m_s] : [];
    this.velocities = { ...(this.curve ? this.ofTheCurve() : this.ofAllTypes()), ...this.ofCandidates(), ...this.ofPractice() };
  }

  sizeIn(index) {
    return this.tonnage.value * this.type.any_factors[this.tonnage.kind][index];
  }

  sizeText() {
    return fill(words.SIZE, { size: this.size, kind: this.type.size_index.toUpperCase() });
  }

  isMeasuredThisWay() {
    return this.type.fit?.direction === this.wanted;
  }

  objectionTo(curve, extrapolate) {
    const { fit, size } = this;
    const { name } = this.type.facts;
    const direction = (this.proposal ?? fit)?.direction;
    if (direction && direction !== this.wanted) return fill(words.MEASURED_OTHERWISE[direction], { name });
    if (!curve) return fill(words.NO_FIT, { name });
    if (covers(size, fit.sizes) || covers(size, curve.own_sizes)) return null;
    const outside = fill(words.OUTSIDE_DATA, { size: this.sizeText(), name, range: fit.range });
    if (!extrapolate) return outside;
    const velocity = quantileOf(curve, size, Math.max(this.coverage, rules.USUAL_COVERAGE));
    return within(velocity, fit.plausible_m_s) ? null : joined([outside, fill(words.STEEP, { velocity: 100 * velocity })]);
  }

  coverageOf(velocity) {
    return this.curve && velocity ? 100 * normalCdf(Math.log(velocity / medianOf(this.curve, this.size)) / this.curve.xi) : null;
  }

  // A velocity to compare is its name and its value.
  on(curve, size = this.size) {
    const [template, values] = curve.name;
    return [fill(template, { ...values, coverage: this.coverage }), quantileOf(curve, size, this.coverage)];
  }

  ofTheCurve() {
    const { curve, bound, coverage, confidence } = this;
    const found = { curve: this.on(curve) };
    const isWithheld = coverage > rules.SUREST_COVERAGE && !curve.own_n;
    if (bound && !isWithheld && bound <= this.fit.plausible_m_s[1]) found.upper_bound = [fill(words.BOUND, { coverage, confidence }), bound];
    const general = this.isMeasuredThisWay() && this.type.fit.curves[0];
    if (general && ["alpha", "beta", "xi"].some((key) => general[key] !== curve[key])) found.general = this.on(general);
    return found;
  }

  ofAllTypes() {
    const pooled = study.all_types;
    if (this.approach === "end" || !pooled) return {};
    const [name, velocity] = this.on(pooled.curves[0], this.sizeIn("dwt"));
    if (covers(this.sizeIn("dwt"), pooled.sizes)) return { all_types: [name, velocity] };
    return within(velocity, pooled.plausible_m_s) ? { all_types: [fill(words.BEYOND_ITS_SIZES, { name }), velocity] } : {};
  }

  proposed(one) {
    if (one.direction !== this.wanted) return null;
    const step = stepAt(one, this.size);
    if (step) return [fill(words.CANDIDATE_STEP, { name: one.label }), step.velocity_m_s];
    return !one.steps.length && covers(this.size, one.fit.sizes) ? this.on(one.fit.curves[0]) : null;
  }

  ofCandidates() {
    const compared = this.type.proposals.filter((one) => study.compared_candidates.includes(one.candidate) && one !== this.proposal);
    const found = Object.fromEntries(compared.map((one) => [one.candidate, this.proposed(one)]));
    return keptIf({ step: this.proposal?.steps.length && this.proposed(this.proposal), ...found }, Boolean);
  }

  ofPractice() {
    const { least_m_s, least_source } = this.type.facts;
    const found = least_m_s ? { practice: [fill(words.PRACTICE, { source: least_source }), least_m_s] } : {};
    Object.entries(words.IN_USE).forEach(([code, name], end) => {
      if (this.inUse.length) found[code] = [name, this.inUse[end]];
    });
    for (const { code, name, points } of this.approach === "side" ? study.brolsma : []) {
      const velocity = logInterpolated(this.sizeIn("dwt"), points);
      if (velocity) found[`brolsma_${code}`] = [fill(words.BROLSMA, { name }), velocity];
    }
    return found;
  }

  readAtDwt() {
    if (this.tonnage.kind === "dwt" || this.approach === "end") return null;
    return fill(words.READ_AT_DWT, { given: sizeText(this.tonnage), size: sizeText({ kind: "dwt", value: this.sizeIn("dwt") }) });
  }

  bothTonnages() {
    const { kind } = this.tonnage;
    const sizes = { domestic: this.sizeIn("gt"), international: this.sizeIn("international_gt") };
    return this.type.has_two_gts && kind !== "dwt" && fill(rules.TAKEN_AS[kind], sizes);
  }

  // In these, a caveat that does not hold is false.
  caveatsOfTheSize() {
    const { fit, size, curve } = this;
    const [least, most] = fit.dense_sizes;
    const gap = fit.gaps.find(([low, high]) => Math.round(low) < Math.round(size) && Math.round(size) < Math.round(high));
    const isThin = !within(size, [least / rules.NEAR_RATIO, most * rules.NEAR_RATIO]);
    const first = [
      !covers(size, fit.sizes) && fill(words.EXTRAPOLATED, fit),
      gap && fill(words.GAP, { low: gap[0], high: gap[1], index: fit.size_index.toUpperCase() }),
      isThin && fill(words.THIN_END, { count: rules.FEW_NEAR, ratio: rules.NEAR_RATIO }),
    ].find(Boolean);
    return [first, curve.own_sizes && !covers(size, curve.own_sizes) && fill(words.OUTSIDE_BERTH, { range: curve.own_range })];
  }

  caveatsOfTheVelocity() {
    const { fit, curve, coverage, bound, used } = this;
    const velocity = quantileOf(curve, this.size, coverage);
    const limit = fit.plausible_m_s[1];
    const belowInUse = curve.own_n ? words.OWN_BELOW_IN_USE : words.BELOW_IN_USE;
    return [
      coverage > 100 * (1 - 1 / fit.n) + 1e-9 && fill(words.TAIL, { coverage: Math.min(coverage, 100 - 1e-8), n: fit.n }),
      velocity > limit ? fill(words.IMPLAUSIBLE, { limit: 100 * limit })
        : fit.fastest_m_s && velocity > fit.fastest_m_s && fill(words.ABOVE_FASTEST, { fastest: 100 * fit.fastest_m_s }),
      used && velocity < used.slowest_m_s && coverage >= rules.LEAST_DESIGN_COVERAGE && fill(belowInUse, { low: 100 * used.slowest_m_s }),
      bound > limit && fill(words.UNBOUNDED, { limit: 100 * limit }),
      bound && (coverage > rules.SUREST_COVERAGE ? words.BOUND_IN_TAIL : coverage > rules.USUAL_COVERAGE && !curve.own_n && words.BOUND_LESS_SURE),
    ];
  }

  caveatsOfTheFit() {
    return [...this.fit.warnings, ...this.curve.warnings, ...this.caveatsOfTheSize(), ...this.caveatsOfTheVelocity()];
  }
}
