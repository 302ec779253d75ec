// Numbers and sentences, written as Python writes them.
const quantities = rules.QUANTITIES;
const inputs = Object.values(quantities).filter((one) => one.option);
const within = (value, [low, high]) => low <= value && value <= high;
const distinct = (items) => [...new Set(items.filter(Boolean))];
const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
const keptIf = (object, holds) => Object.fromEntries(Object.entries(object).filter(([key, value]) => holds(value, key)));

function significant(value, count) {
  const [mantissa, power] = value.toExponential(count - 1).split("e").map(Number);
  if (power >= -4 && power < count) return String(Number(value.toPrecision(count)));
  return `${mantissa}e${power < 0 ? "-" : "+"}${String(Math.abs(power)).padStart(2, "0")}`;
}

// toFixed rounds the number's exact binary value, as Python does.
function fixed(value, decimals, isGrouped) {
  const text = value.toFixed(decimals);
  return isGrouped ? text.replace(/^-?\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ",")) : text;
}

const PLACEHOLDER = /\{(\w+)(?::(,?)(?:\.(\d+))?([fg]))?\}/g;

function fill(template, values) {
  return template.replace(PLACEHOLDER, (_, name, comma, count = 6, kind) => {
    if (!kind) return values[name];
    return kind === "g" ? significant(values[name], +count) : fixed(values[name], +count, Boolean(comma));
  });
}

function joined(parts, separator = " ") {
  const whole = parts.filter(Boolean).join(separator);
  return separator === " " ? whole.replaceAll("。 ", "。") : whole;
}

const listed = (parts) => joined(parts, words.COMMA);
const ROUNDINGS = { up: Math.ceil, down: Math.floor, nearest: (value) => Math.sign(value) * Math.round(Math.abs(value)) };

function digits(name, value) {
  if (value === Infinity) return "∞";
  const { decimals, rounding } = quantities[name];
  const steps = ROUNDINGS[rounding](Number((value * 10 ** decimals).toPrecision(12)));
  return fixed(steps / 10 ** decimals + 0, decimals, true);
}

const withUnit = (name, value) => joined([digits(name, value), quantities[name].unit], quantities[name].unit === "°" ? "" : " ");

function share(percent) {
  if (percent < 0.01) return fill(words.UNDER, { limit: "0.01%" });
  return percent > 99.99 ? fill(words.OVER, { limit: "99.99%" }) : `${percent.toFixed(2)}%`;
}

function chance(probability) {
  if (probability < 1e-12) return fill(words.UNDER, { limit: "1e-12" });
  if (probability > 0.9999) return fill(words.OVER, { limit: "0.9999" });
  return probability > 0.99 ? probability.toFixed(4) : significant(probability, 3);
}

// Full-width digits, thousands commas and 3万 are read. Anything doubtful, such as 0,12, is NaN.
function readNumber(text) {
  const plain = text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC")).replace("−", "-").trim();
  const found = /^([-+]?(?:\d+|[1-9]\d{0,2}(?:,\d{3})+|(?=\.\d))(?:\.\d*)?(?:e[-+]?\d+)?)(万?)$/i.exec(plain);
  return found ? Number(found[1].replaceAll(",", "")) * (found[2] ? 10000 : 1) : NaN;
}

// Strings become text nodes, so a user's text is never read as markup.
function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}
