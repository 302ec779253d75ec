// Numbers and sentences, written as Python writes them.
const quantities = Object.fromEntries(rules.quantities.map((one) => [one.name, one]));

function significant(value, count) {
  const [mantissa, power] = value.toExponential(count - 1).split("e").map(Number);
  if (power >= -4 && power < count) return String(Number(value.toPrecision(count)));
  return `${mantissa}e${power < 0 ? "-" : "+"}${String(Math.abs(power)).padStart(2, "0")}`;
}

const fixed = (value, decimals, useGrouping) => value.toLocaleString("en", {
  minimumFractionDigits: decimals, maximumFractionDigits: decimals, useGrouping,
});

function fill(template, values) {
  return template.replace(/\{(\w+)(?::(,?)(?:\.(\d+))?([fg]))?\}/g, (_, name, comma, count = 6, kind) => {
    if (!kind) return values[name];
    return kind === "g" ? significant(values[name], +count) : fixed(values[name], +count, Boolean(comma));
  });
}

function joined(parts, separator = " ") {
  const whole = parts.filter(Boolean).join(separator);
  return separator === " " ? whole.replaceAll("。 ", "。") : whole;
}

const digits = (name, value) => fixed(Number(value.toPrecision(12)), quantities[name].decimals, true);
const unitAfter = (name) => (["", "°"].includes(quantities[name].unit) ? "" : " ") + quantities[name].unit;
const withUnit = (name, value) => digits(name, value) + unitAfter(name);
const sizeText = (size) => fill(words.SIZE, { size: size.value, kind: words.TONNAGES[size.kind] });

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
  const plain = text.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC")).trim();
  const found = /^(-?(?:\d+|[1-9]\d{0,2}(?:,\d{3})+|(?=\.\d))(?:\.\d*)?)(万?)$/.exec(plain);
  return found ? Number(found[1].replaceAll(",", "")) * (found[2] ? 10000 : 1) : NaN;
}

// `needs` names the fields that answer it, and `note` goes under the references.
class Refusal extends Error {
  constructor(message, needs = [], references = [], note = "") {
    super(message);
    Object.assign(this, { needs: needs.map((name) => quantities[name]?.option ?? name), references, note });
  }
}
