// The design as it was typed, and its three forms: the report, a project file and a link.
// It is { project, no_appendix, revisions, fenders, fender_file, top, ships }. `top` and each ship map an
// input's option to its text, but a ship's tonnage is `size` and `kind`.
const byOption = new Map(inputs.map((one) => [one.option, one]));
const isOfAShip = (key) => ["name", "size", "kind"].includes(key) || rules.OF_EACH_SHIP.includes(byOption.get(key)?.name);
const isOfOneFender = (key) => rules.OF_ONE_FENDER.includes(byOption.get(key)?.name);
const typeOf = (ship) => study.types.find((type) => [type.code, ...type.names].map(fold).includes(fold(ship.ship_type ?? "")));
const emptyDesign = () => ({ project: "", no_appendix: "", revisions: [], fenders: "", fender_file: "", top: {}, ships: [] });
const nameOf = (design, index) => design.ships[index].name?.trim() || fill(words.SHIP_NUMBER, { number: index + 1 });
const OF_THE_PROJECT = ["project", "no_appendix", "fenders", "fender_file"];

function givenIn(texts) {
  const filled = inputs.filter((one) => texts[one.option]?.trim());
  return Object.fromEntries(filled.map((one) => [one.name, sound(one, texts[one.option].trim())]));
}

function shipOf(design, index, shared) {
  const ship = design.ships[index];
  const isNamed = design.ships.length > 1 || ship.name?.trim();
  try {
    if (design.ships.slice(0, index).some((_, other) => nameOf(design, other) === nameOf(design, index))) throw new Refusal(rules.SAME_NAME, ["name"]);
    if (!typeOf(ship)) throw notOffered("ship_type", ship.ship_type ?? "");
    if (!Object.hasOwn(words.TONNAGES, ship.kind)) throw notOffered("gt_kind", ship.kind);
    const tonnage = { kind: ship.kind, value: sound(quantities[ship.kind === "dwt" ? "dwt" : "gt"], ship.size ?? "") };
    return solve({ name: isNamed ? nameOf(design, index) : null, type: typeOf(ship), tonnage, given: { ...shared, ...givenIn(ship) } });
  } catch (error) {
    throw Object.assign(error, { ship: index });
  }
}

function fendersOf(design) {
  const { fender_name = null, ...values } = givenIn(keptIf(design.top, (_, key) => isOfOneFender(key)));
  const list = readCatalogue(design.fenders);
  if (!fender_name && !Object.keys(values).length) return { ...list, isListed: true };
  if (list.fenders.length) throw new Refusal(words.ONE_OR_A_LIST, ["fenders", "fender_energy_kn_m"]);
  if (!values.fender_energy_kn_m) throw new Refusal(words.NO_ENERGY, ["fender_energy_kn_m"]);
  return { fenders: [{ name: fender_name, values }], remarks: [], isListed: false };
}

const today = () => new Date().toLocaleDateString("sv"); // Swedish dates are written as ISO's are
const filledRevisions = (design) => design.revisions.filter((one) => Object.values(one).some(Boolean));

function reportOf(design) {
  const shared = givenIn(keptIf(design.top, (_, key) => !isOfOneFender(key)));
  const ships = design.ships.map((_, index) => shipOf(design, index, shared));
  const { fenders, remarks, isListed } = fendersOf(design);
  const revisions = filledRevisions(design);
  return {
    berth: new Berth(ships, fenders, isListed),
    project: design.project.trim(),
    date: revisions.at(-1)?.date || today(),
    revisions,
    appendix: !design.no_appendix,
    remarks: [...remarks, design.fender_file && !fenders.length && fill(words.PASTE_THE_LIST, { file: design.fender_file })],
  };
}

// In a file, a number that can be read is written plainly. Any other text is kept as it was typed.
function writtenValues(texts) {
  const written = (text, one) => {
    if (one?.kind === "switch") return true;
    return ["number", "ratio"].includes(one?.kind) && Number.isFinite(readNumber(text)) ? readNumber(text) : text.trim();
  };
  return mapValues(keptIf(texts, (text) => text.trim()), (text, key) => written(text, byOption.get(key)));
}

function writtenShip({ name = "", ship_type = "", size = "", kind, ...rest }) {
  const tonnage = kind === "dwt" ? { dwt: size } : { gt: size, gt_kind: kind === "gt" ? "domestic" : "international" };
  return writtenValues({ name, ship_type, ...tonnage, ...rest });
}

function writtenFender({ name, values }) {
  const keys = Object.keys(rules.INPUT_OF_COLUMN).filter((key) => rules.INPUT_OF_COLUMN[key] in values);
  return { name: name ?? words.FENDER, ...Object.fromEntries(keys.map((key) => [key, Number(values[rules.INPUT_OF_COLUMN[key]].toPrecision(12))])) };
}

function fileOf(design) {
  const file = { format_version: rules.FORMAT_VERSION, project: design.project.trim(), revisions: filledRevisions(design), appendix: !design.no_appendix };
  for (const [option, value] of Object.entries(writtenValues(keptIf(design.top, (_, key) => !isOfOneFender(key))))) {
    const path = (byOption.get(option).key ?? option).split(".");
    const last = path.pop();
    path.reduce((section, key) => section[key] ??= {}, file)[last] = value;
  }
  const fenders = fendersOf(design).fenders.map(writtenFender);
  return jsyaml.dump({ ...file, ships: design.ships.map(writtenShip), fenders: fenders.length ? fenders : design.fender_file || [] }, { flowLevel: 2, lineWidth: -1 });
}

const isMapping = (value) => value !== null && typeof value === "object" && !Array.isArray(value);

// Reads a file's mappings as texts. Whatever it cannot place is gathered in `unknown`.
class ProjectReader {
  unknown = [];

  texts(mapping, isKnown, where) {
    if (!isMapping(mapping)) this.unknown.push(where);
    return keptIf(isMapping(mapping) ? mapping : {}, (value, key) => {
      const isText = typeof value === "string";
      if (!isKnown(key) || (value !== null && !isText)) this.unknown.push(key);
      return isKnown(key) && isText && value.trim();
    });
  }

  list(list, isKnown, where) {
    if (list && !Array.isArray(list)) this.unknown.push(where);
    return Array.isArray(list) ? list.map((one) => this.texts(one, isKnown, where)) : [];
  }

  // Such as panel.width_m, by its option.
  sections(mapping, path = "") {
    return Object.fromEntries(Object.entries(mapping).flatMap(([key, value]) => {
      if (!inputs.some((one) => `${one.key}.`.startsWith(`${path}${key}.`))) return [[path + key, value]];
      const one = inputs.find((input) => input.key === path + key);
      if (one || value === null) return one ? [[one.key, value]] : [];
      return isMapping(value) ? Object.entries(this.sections(value, `${path}${key}.`)) : [[path + key, value]];
    }));
  }

  switchOf(text, key) {
    if (!Object.hasOwn(rules.SWITCHES, text.toLowerCase())) this.unknown.push(`${key}: ${text}`);
    return rules.SWITCHES[text.toLowerCase()];
  }

  // The keys at the top hold for every ship, as in projects/reading.py.
  ship(own, top) {
    const options = (names) => names.map((name) => quantities[name].option);
    const replaced = rules.REPLACES.filter(([names]) => options(names).some((key) => key in own)).flatMap(([, names]) => options(names));
    const { dwt, gt, gt_kind, extrapolate, ...rest } = { ...keptIf(top, (_, key) => isOfAShip(key) && !replaced.includes(key)), ...own };
    const gtKind = choiceOf(quantities.gt_kind, gt_kind ?? "international");
    if (dwt && (gt || gt_kind) || !gtKind) this.unknown.push(gt_kind ? `gt_kind: ${gt_kind}` : "dwt + gt");
    const kind = dwt ? "dwt" : { domestic: "gt", international: "international_gt" }[gtKind];
    return { ...rest, size: dwt ?? gt ?? "", kind, extrapolate: extrapolate && this.switchOf(extrapolate, "extrapolate") ? "1" : "" };
  }
}

function designInFile(text) {
  const schema = jsyaml.FAILSAFE_SCHEMA.extend({ implicit: [jsyaml.types.null, jsyaml.types.merge] });
  const file = jsyaml.load(text, { schema });
  if (!isMapping(file) || !file.ships?.length) throw new Refusal(words.NO_PROJECT);
  const { format_version = "1", revisions, ships, fenders, ...rest } = file;
  if (!(Number(format_version) <= rules.FORMAT_VERSION)) throw new Refusal(words.LATER_FORMAT);
  const reader = new ProjectReader();
  const keyed = new Map(inputs.filter((one) => one.key).map((one) => [one.key, one.option]));
  const isShipKey = (key) => byOption.has(key) && !byOption.get(key).key && byOption.get(key).kind !== "file" && !isOfOneFender(key);
  const isTopKey = (key) => isShipKey(key) || keyed.has(key) || ["project", "appendix"].includes(key);
  const { project = "", appendix = "true", ...written } = reader.texts(reader.sections(rest), isTopKey);
  const top = Object.fromEntries(Object.entries(written).map(([key, value]) => [keyed.get(key) ?? key, value]));
  const isNamed = typeof fenders === "string";
  const list = isNamed ? [] : reader.list(fenders, (key) => key === "name" || Object.hasOwn(rules.INPUT_OF_COLUMN, key), "fenders");
  const design = {
    project,
    no_appendix: reader.switchOf(appendix, "appendix") ? "" : "1",
    revisions: reader.list(revisions, (key) => Object.hasOwn(rules.REVISION_KEYS, key), "revisions"),
    fenders: list.length ? catalogueText(list) : "",
    fender_file: isNamed ? fenders : "",
    top: keptIf(top, (_, key) => !isOfAShip(key)),
    ships: reader.list(ships, (key) => key === "name" || isShipKey(key), "ships").map((own) => reader.ship(own, top)),
  };
  if (reader.unknown.length) throw new Refusal(fill(words.UNKNOWN_KEYS, { keys: listed(distinct(reader.unknown)) }));
  return design;
}

// In a link, the first ship's own inputs and the berth's have plain names, as in release 0.2.0.
function linkOf(design) {
  const ofShips = design.ships.flatMap((ship, index) =>
    Object.entries(ship).map(([key, text]) => [index === 0 && isOfAShip(key) ? key : `${index + 1}.${key}`, text]));
  const ofRevisions = design.revisions.flatMap((one, index) => Object.entries(one).map(([key, text]) => [`r${index + 1}.${key}`, text]));
  const pairs = [...ofShips, ...Object.entries(design.top), ...OF_THE_PROJECT.map((key) => [key, design[key]]), ...ofRevisions];
  return String(new URLSearchParams(pairs.filter(([, text]) => text)));
}

function designInLink(link) {
  const design = emptyDesign();
  const unknown = [];
  for (const [name, text] of new URLSearchParams(link)) {
    const [, revision, number, key] = /^(?:(r?)([1-9]\d{0,2})\.)?(.*)$/s.exec(name);
    const isInput = byOption.has(key) && !["dwt", "gt", "gt_kind", "measurements"].includes(key);
    if (revision && Object.hasOwn(rules.REVISION_KEYS, key)) (design.revisions[number - 1] ??= {})[key] = text;
    else if (!number && OF_THE_PROJECT.includes(key)) design[key] = text;
    else if (revision || !(isInput || ["name", "size", "kind"].includes(key))) unknown.push(name);
    else if (key === "extrapolate" && text !== "1") continue;
    else if (number || isOfAShip(key)) (design.ships[(number ?? 1) - 1] ??= {})[key] = text;
    else design.top[key] = text;
  }
  return { design: { ...design, ships: design.ships.filter(Boolean), revisions: design.revisions.filter(Boolean) }, unknown };
}
