// The rules of _design/evidence.py and _answers/caveats.py. A warning that does not hold is false.
const covers = (size, sizes) => Boolean(sizes) && within(Math.round(size), sizes.map(Math.round));
const isBeyondData = (coverage, n) => coverage > 100 * (1 - 1 / n) + 1e-9;

class Evidence {
  constructor({ type, tonnage, berth, coverage, extrapolate }) {
    Object.assign(this, { type, tonnage, coverage, fit: type.fit, size: tonnage.value * type.factors[tonnage.kind][type.size_index] });
    const asked = type.fit?.curves.find((curve) => curve.berth === berth);
    this.objection = type.why_never ?? this.objectionTo(asked, extrapolate);
    this.curve = this.objection ? null : asked;
    const bound = this.curve && upperBound(asked.bound ?? this.fit.bound, this.size, coverage, study.confidence);
    this.bound = bound && Math.max(bound, quantileOf(asked, this.size, coverage));
    const used = type.in_use.findLast((one) => within(this.size, [one.size_from, one.size_to]));
    this.inUse = used ? [used.slowest_m_s, used.fastest_m_s] : [];
    this.velocities = this.velocitiesToCompare();
  }

  sizeIn(index) {
    return this.tonnage.value * this.type.factors[this.tonnage.kind][index];
  }

  objectionTo(curve, extrapolate) {
    const { fit, size } = this;
    if (covers(size, fit.sizes) || covers(size, curve.own_sizes)) return null;
    const text = fill(words.SIZE, { size, kind: fit.size_index.toUpperCase() });
    const outside = fill(words.OUTSIDE_DATA, { size: text, name: this.type.name, range: fit.range });
    if (!extrapolate) return outside;
    const velocity = quantileOf(curve, size, Math.max(this.coverage, 95));
    return within(velocity, fit.plausible_m_s) ? null : joined([outside, fill(words.STEEP, { velocity: 100 * velocity })]);
  }

  coverageOf(velocity) {
    return this.curve && velocity ? 100 * normalCdf(Math.log(velocity / medianOf(this.curve, this.size)) / this.curve.xi) : null;
  }

  velocitiesToCompare() {
    const { curve, fit, coverage, bound } = this, dwt = this.sizeIn("dwt"), found = {};
    const along = (one, size) => [fill(one.name[0], { ...one.name[1], coverage }), quantileOf(one, size, coverage)];
    if (curve) {
      const [general] = fit.curves;
      found.curve = along(curve, this.size);
      if (bound && bound <= fit.plausible_m_s[1]) found.upper_bound = [fill(words.BOUND, { coverage, confidence: study.confidence }), bound];
      if (general.alpha !== curve.alpha || general.xi !== curve.xi) found.general = along(general, this.size);
    } else if (study.all_types) {
      const pooled = study.all_types, [name, velocity] = along(pooled.curves[0], dwt);
      if (covers(dwt, pooled.sizes)) found.all_types = [name, velocity];
      else if (within(velocity, pooled.plausible_m_s)) found.all_types = [fill(words.BEYOND_ITS_SIZES, { name }), velocity];
    }
    this.inUse.forEach((velocity, end) => {
      const code = end ? "in_use_high" : "in_use_low";
      found[code] = [words.IN_USE[code], velocity];
    });
    for (const { code, name, points } of study.brolsma) {
      const velocity = logInterpolated(dwt, points);
      if (velocity) found[`brolsma_${code}`] = [fill(words.BROLSMA, { name }), velocity];
    }
    return found;
  }

  readAtDwt() {
    return this.tonnage.kind !== "dwt" && fill(words.READ_AT_DWT, { size: sizeText({ kind: "dwt", value: this.sizeIn("dwt") }) });
  }

  ofTheGt() {
    if (this.tonnage.kind !== "international_gt") return false;
    if (this.type.has_two_gts) return fill(words.TWO_GTS, { size: sizeText({ kind: "gt", value: this.sizeIn("gt") }) });
    return this.type.code === "ferry" && words.NO_GT_FACTOR;
  }

  ofTheSize() {
    const { fit, size } = this, [least, most] = fit.dense_sizes;
    if (!covers(size, fit.sizes)) return fill(words.EXTRAPOLATED, fit);
    const gap = fit.gaps.find(([low, high]) => Math.round(low) < Math.round(size) && Math.round(size) < Math.round(high));
    if (gap) return fill(words.GAP, { low: gap[0], high: gap[1], index: fit.size_index.toUpperCase() });
    return !within(size, [least / rules.near.ratio, most * rules.near.ratio]) && fill(words.THIN_END, rules.near);
  }

  ofTheCurve(velocity, given) {
    const { fit, curve, coverage, bound } = this, limit = fit.plausible_m_s[1];
    const ours = given ? 0 : velocity, covered = given ? this.coverageOf(velocity) : coverage;
    return [
      ...fit.warnings,
      ...curve.warnings,
      this.ofTheSize(),
      curve.own_sizes && !covers(this.size, curve.own_sizes) && fill(words.OUTSIDE_BERTH, { range: curve.own_range }),
      isBeyondData(coverage, fit.n) && fill(words.TAIL, { coverage: Math.min(coverage, 100 - 1e-8), n: fit.n }),
      ours > limit ? fill(words.IMPLAUSIBLE, { limit: 100 * limit })
        : fit.fastest_m_s && ours > fit.fastest_m_s && fill(words.ABOVE_FASTEST, { fastest: 100 * fit.fastest_m_s }),
      !given && coverage >= rules.design_coverages[0] && this.belowThoseInUse(velocity),
      bound > limit && fill(words.UNBOUNDED, { limit: 100 * limit }),
      bound && (coverage > rules.design_coverages[1] ? words.BOUND_IN_TAIL
        : coverage > rules.usual_coverage && !curve.own_sizes && words.BOUND_LESS_SURE),
      !given && curve.beta < rules.steep_slope && words.SMALLER_GOVERNS,
      covered < rules.design_coverages[0] && fill(words.LOW_COVERAGE, { share: share(covered) }),
      given && isBeyondData(covered, fit.n) && fill(words.GIVEN_IN_TAIL, fit),
    ];
  }

  belowThoseInUse(velocity) {
    const [low, high] = this.inUse;
    const below = this.curve?.own_sizes ? words.OWN_BELOW_IN_USE : words.BELOW_IN_USE;
    return velocity < low && fill(below, { low: 100 * low, high: 100 * high });
  }

  warnings(velocity, given) {
    const others = Object.values(this.velocities).map(([, other]) => other), compared = given && others.length;
    return [
      this.ofTheGt(),
      ...(this.curve ? this.ofTheCurve(velocity, given)
        : [joined([this.objection, words.NO_COVERAGE]), this.velocities.all_types && words.POOLED]),
      this.belowThoseInUse(velocity),
      compared && velocity < Math.min(...others) && words.BELOW_ALL,
      compared && velocity > Math.max(...others) && words.ABOVE_ALL,
    ];
  }
}
