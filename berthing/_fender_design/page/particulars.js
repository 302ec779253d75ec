// A ship in its type's table, as in ships/particulars.py. A size is { kind, value }.
const sizeText = (size) => fill(words.SIZE, { size: size.value, kind: words.TONNAGES[size.kind] });
const conversion = (size, other) => (other.value === size.value ? null : fill(words.CONVERTED, { given: sizeText(size), size: sizeText(other) }));

function converted(size, kind, type) {
  const factor = type.factors[size.kind][kind];
  return factor && { kind, value: size.value * factor };
}

function factsOfTheTable(type, size) {
  const { kind, rows, source } = type.table;
  if (!rows.length) return { not_tabulated: fill(words.NO_TABLE, type.facts) };
  const sought = converted(size, kind, type);
  if (!sought) return { not_tabulated: fill(words.NO_CONVERSION, { wanted: words.TONNAGES[kind], kind: words.TONNAGES[size.kind] }) };
  const points = (name) => rows.filter((row) => row[name]).map((row) => [row.tonnage, row[name]]);
  const high = sizeText({ kind, value: rows.at(-1).tonnage });
  return {
    ...Object.fromEntries(rules.TABULATED.map((name) => [`table_${name}`, logInterpolated(sought.value, points(name))])),
    not_tabulated: fill(words.OUTSIDE_TABLE, { size: sizeText(sought), low: rows[0].tonnage, high }),
    table_note: rows.some((row) => row.tonnage === sought.value) ? words.FROM_TABLE : words.INTERPOLATED,
    table_source: source,
    table_conversion: conversion(size, sought),
  };
}

function factsOfTheRatio(type, size) {
  const basis = converted(size, type.ratio_kind, type);
  return basis ? { ratio_tonnage: basis.value, ratio_size: sizeText(basis), ratio_conversion: conversion(size, basis) } : {};
}

function particulars(type, size, dwt, given) {
  const found = new Findings();
  found.learn({ ...study.facts, ...type.facts, ...factsOfTheTable(type, size), ...factsOfTheRatio(type, size) });
  found.learn({ size_kind: size.kind, size_in_dwt: dwt, wants_pari: given.parallel_ratio === rules.PARI });
  for (const [name, value] of Object.entries(study.defaults)) {
    found.assume(name, { value, origin: "assumed", note: quantities[name].default_note ?? "" });
  }
  found.give(keptIf(given, (_, name) => name !== "parallel_ratio" || !found.values.wants_pari));
  found.follow(rules.DEFAULTS);
  return found;
}
