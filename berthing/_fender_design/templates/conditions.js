// The rules of _design/ship.py and conditions.py. `found` gathers inputs, warnings and sources.
const DIMENSIONS = ["lpp_m", "beam_m", "draft_m"];
const valuesOf = (inputs) => Object.fromEntries(Object.entries(inputs).map(([name, one]) => [name, one.value]));
const boxOf = (values) => values.density_t_m3 * values.lpp_m * values.beam_m * values.draft_m;

function requireWithin(name, value, [low, high]) {
  if (within(value, [low, high])) return;
  const message = fill(words.OUT_OF_LIMITS, { label: quantities[name].label, value, low, high, unit: unitAfter(name) });
  throw new Refusal(joined([message, words.LIKELY_CAUSES[name]]), [name]);
}

function requirePositive(name, label, value) {
  const [low, high] = rules.real_sizes;
  if (!(low < value && value < high)) throw new Refusal(fill(words.NOT_POSITIVE, { label, value }), [name]);
}

function requireSound(given) {
  for (const [name, value] of Object.entries(given)) {
    if (name in rules.limits) requireWithin(name, value, rules.limits[name]);
    else if (name !== "contact_from_bow_m") requirePositive(name, quantities[name].label, value);
  }
  const value = given.velocity_m_s;
  if (value >= 1) throw new Refusal(fill(words.IN_CM_S, { value, meant: value / 100 }), ["velocity_m_s"]);
  if (given.fender_reaction_kn && !given.fender_energy_kn_m) throw new Refusal(words.LONE_REACTION, ["fender_energy_kn_m"]);
}

function requireHull(values) {
  const hull = {
    ...values,
    beam_per_draft: values.beam_m / values.draft_m,
    lpp_per_beam: values.lpp_m / values.beam_m,
    block_coefficient: values.displacement_t / boxOf(values),
  };
  for (const [name, [low, high, message]] of rules.hull_limits) {
    if (within(hull[name], [low, high])) continue;
    const suspects = name === "block_coefficient" ? ["displacement_t", ...DIMENSIONS] : DIMENSIONS;
    throw new Refusal(fill(message, { value: hull[name], low, high }), suspects);
  }
}

function converted(size, kind, table) {
  const factor = table.factors[size.kind][kind];
  return factor && { kind, value: size.value * factor };
}

function noteConversion(found, size, other) {
  if (other.value !== size.value) found.warnings.push(fill(words.CONVERTED, { given: sizeText(size), size: sizeText(other) }));
}

function tabulatedShip(size, table) {
  const sought = converted(size, table.kind, table), ship = {};
  if (!sought) return ship;
  const note = table.rows.some((row) => row.tonnage === sought.value) ? words.FROM_TABLE : words.INTERPOLATED;
  for (const name of ["displacement_t", ...DIMENSIONS]) {
    const value = logInterpolated(sought.value, table.rows.filter((row) => row[name]).map((row) => [row.tonnage, row[name]]));
    if (value) ship[name] = { value, origin: "tabulated", note };
  }
  return ship;
}

function whyNotTabulated({ name, table }, size) {
  if (!table.rows.length) return fill(words.NO_TABLE, { name });
  const sought = converted(size, table.kind, table);
  if (!sought) return fill(words.NO_CONVERSION, { wanted: words.TONNAGES[table.kind], kind: words.TONNAGES[size.kind] });
  const high = sizeText({ kind: table.kind, value: table.rows.at(-1).tonnage });
  return fill(words.OUTSIDE_TABLE, { size: sizeText(sought), low: table.rows[0].tonnage, high });
}

function displacementOf(found, { name, table }, size) {
  const basis = converted(size, table.ratio_kind, table), values = valuesOf(found.inputs);
  const ask = (template, about) => new Refusal(fill(template, { name, ...about }), ["displacement_t"]);
  if (!basis || !table.displacement_ratio) throw ask(words.NO_DISPLACEMENT);
  noteConversion(found, size, basis);
  const box = boxOf(values), displacement = table.displacement_ratio * basis.value, cb = displacement / box;
  if (within(cb, study.defaults.usual_block_coefficients)) {
    found.sources.push(words.RATIO_SOURCE);
    return { value: displacement, origin: "tabulated", note: fill(words.BY_RATIO, { ratio: table.displacement_ratio, size: sizeText(basis) }) };
  }
  requireHull({ ...values, displacement_t: box / 2 });
  const anyGiven = DIMENSIONS.some((key) => found.inputs[key].origin === "given");
  if (anyGiven && !within(cb, rules.fitting_blocks)) throw ask(words.MISFIT, { displacement, cb });
  if (!table.block_coefficient) throw ask(words.ODD_DISPLACEMENT, { displacement, cb });
  found.warnings.push(fill(words.FROM_BLOCK, { displacement, cb }));
  found.sources.push(words.BLOCK_SOURCE);
  return { value: table.block_coefficient * box, origin: "assumed", note: fill(words.BY_BLOCK, { cb: table.block_coefficient }) };
}

function addShip(found, type, size) {
  const { inputs } = found, tabulated = tabulatedShip(size, type.table);
  const missing = DIMENSIONS.filter((name) => !inputs[name] && !tabulated[name]);
  if (missing.length) {
    const needsMass = !inputs.displacement_t && !converted(size, type.table.ratio_kind, type.table);
    throw new Refusal(whyNotTabulated(type, size), needsMass ? ["displacement_t", ...missing] : missing);
  }
  for (const [name, usual] of Object.entries(tabulated)) {
    const ratio = (inputs[name] ??= usual).value / usual.value;
    if (!within(ratio, [1 / rules.far_ratio, rules.far_ratio])) {
      found.warnings.push(fill(words.FAR_FROM_TABLE, { label: quantities[name].label, ratio }));
    }
  }
  if (Object.entries(tabulated).some(([name, usual]) => inputs[name] === usual)) {
    found.sources.push(type.table.source);
    found.warnings.push(...type.table.warnings);
    noteConversion(found, size, converted(size, type.table.kind, type.table));
  }
  inputs.displacement_t ??= displacementOf(found, type, size);
  const values = valuesOf(inputs), cb = values.displacement_t / boxOf(values);
  const [low, high] = study.defaults.usual_block_coefficients;
  requireHull(values);
  if (!within(cb, [low, high])) found.warnings.push(fill(words.UNUSUAL_BLOCK, { cb, low, high }));
  if (size.kind === "dwt" && values.displacement_t <= size.value) found.warnings.push(words.BELOW_DWT);
}

function addContact(found, { name, table }, pari) {
  const { inputs } = found, lpp = inputs.lpp_m.value, contact = inputs.contact_from_bow_m?.value;
  if (pari) {
    if (!table.pari_ratio) throw new Refusal(fill(words.NO_PARI, { name }), ["parallel_ratio"]);
    inputs.parallel_ratio = { value: table.pari_ratio, origin: "tabulated", note: words.PARI };
    found.sources.push(words.PARI_SOURCE);
  }
  inputs.parallel_ratio ??= { value: study.defaults[`parallel_ratio_${table.hull}`], origin: "assumed", note: words.HULLS[table.hull] };
  if (contact) requireWithin("contact_from_bow_m", contact, [0, lpp]);
  if (contact > 0 && contact < 1) {
    throw new Refusal(fill(words.CONTACT_AS_SHARE, { value: contact, meant: contact * lpp }), ["contact_from_bow_m"]);
  }
  const shareOf = (part, of) =>
    ({ value: part * inputs[of].value, origin: "assumed", note: fill(words.SHARE_OF, { share: part, symbol: quantities[of].symbol }) });
  inputs.contact_from_bow_m ??= shareOf(study.defaults.contact_from_bow_per_lpp, "lpp_m");
  inputs.underkeel_m ??= shareOf(study.defaults.underkeel_per_draft, "draft_m");
}

function doubts(values) {
  return [
    ...rules.usual.map(([name, [low, high]]) => name in values && !within(values[name], [low, high])
      && fill(words.UNUSUAL, { label: quantities[name].label, value: withUnit(name, values[name]), low, high: withUnit(name, high) })),
    values.angle_deg > 0 && values.angle_deg < rules.radians_below && fill(words.IN_RADIANS, { value: values.angle_deg }),
    "contact_from_bow_m" in values && !within(values.contact_from_bow_m / values.lpp_m, [rules.end_share, 1 - rules.end_share])
      && fill(words.NEAR_AN_END, { share: rules.end_share }),
    values.contact_offset_m === 0 && words.WIDE_SPACING,
    values.allowable_velocity_m_s >= 1 && words.HUGE_FENDER,
    values.utilisation > 5 && words.TINY_FENDER,
  ];
}
