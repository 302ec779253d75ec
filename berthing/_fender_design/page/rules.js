// What runs the rules and formulas: method/rules.py, formulas.py and limits.py.
const functions = {
  pi: Math.PI, min: Math.min, max: Math.max, sqrt: Math.sqrt,
  cos: (degrees) => Math.cos(degrees * Math.PI / 180),
  asin: (sine) => Math.asin(sine) * 180 / Math.PI,
  between: (value, low, high) => within(value, [low, high]),
};

// Undefined where a value is not there. What the command did not compile is a plain name.
function evaluate(expression, values) {
  if (!expressions.has(expression)) return values[expression];
  const [names, run] = expressions.get(expression);
  return names.every((name) => name in values) ? run(values) : undefined;
}

// `needs` names the inputs that answer it. `references` are velocities to choose among.
class Refusal extends Error {
  constructor(message, needs = [], references = [], note = "") {
    super(message);
    Object.assign(this, { needs, references, note });
  }
}

class Findings {
  constructor(values = {}, taken = {}, used = new Set()) {
    Object.assign(this, { values, inputs: taken, used, warnings: [], sources: [], settled: new Set() });
  }

  learn(facts) {
    Object.assign(this.values, keptIf(facts, (value) => value !== null && value !== undefined));
  }

  assume(name, one) {
    this.values[name] = one.value;
    this.inputs[name] = one;
  }

  settle(name, one) {
    this.assume(name, one);
    this.settled.add(name);
  }

  give(given) {
    for (const [name, value] of Object.entries(given)) this.settle(name, { value, origin: "given", note: "" });
  }

  isGiven(name) {
    return this.inputs[name]?.origin === "given";
  }

  evaluate(expression) {
    return evaluate(expression, {
      ...this.values,
      given: (name) => this.isGiven(name),
      known: (name) => name in this.values,
      used: (name) => this.used.has(name),
      label: (name) => quantities[name].label,
      shown: (name) => withUnit(name, this.values[name]),
    });
  }

  said(rule, template = "") {
    const names = [...template.matchAll(PLACEHOLDER)].map(([, name]) => name);
    return fill(template, Object.fromEntries(names.map((name) => [name, this.evaluate(rule.about[name] ?? name)])));
  }

  follow(list) {
    for (const rule of list) if (this.evaluate(rule.when)) APPLY[rule.is](rule, this);
  }
}

const APPLY = {
  Let(rule, found) {
    if (!(rule.name in found.values)) found.learn({ [rule.name]: found.evaluate(rule.value) });
  },
  Take(rule, found) {
    const value = found.evaluate(rule.value);
    if (found.settled.has(rule.name) || value === undefined) return;
    found.settle(rule.name, { value, origin: rule.origin, note: found.said(rule, rule.note) });
    found.sources.push(found.said(rule, rule.source));
  },
  Refuse(rule, found) {
    const missing = rule.needs.filter((name) => !(name in found.values));
    throw new Refusal(joined([found.said(rule, rule.message), rule.advice]), missing.length ? missing : rule.needs);
  },
  Warn: (rule, found) => found.warnings.push(found.said(rule, rule.message)),
  Cite: (rule, found) => found.sources.push(found.said(rule, rule.message)),
};

class Calculation {
  constructor(values = {}, steps = {}) {
    Object.assign(this, { values, steps });
  }

  continued(formulas, more) {
    const values = { ...this.values, ...more };
    const steps = { ...this.steps };
    for (const { name, expression, when } of formulas) {
      const value = name in values || !evaluate(when, values) ? undefined : evaluate(expression, values);
      if (value === undefined) continue;
      values[name] = value;
      steps[name] = expression;
    }
    return new Calculation(values, steps);
  }

  behind(wanted) {
    const names = new Set([...wanted].filter((name) => name in this.values));
    for (const [name, formula] of Object.entries(this.steps).reverse()) {
      if (names.has(name)) expressions.get(formula)[0].forEach((one) => names.add(one));
    }
    return names;
  }
}

const calculate = (values) => new Calculation().continued(rules.OF_A_SHIP, values);
const notOffered = (name, value) => new Refusal(fill(words.NOT_OFFERED, { label: quantities[name].label, value }), [name]);

function soundNumber(one, value) {
  if (!Number.isFinite(value)) throw new Refusal(fill(words.NO_NUMBER, one), [one.name]);
  new Findings({ [one.name]: value }).follow(rules.LIMITS.filter((rule) => rule.needs.includes(one.name)));
  return value;
}

function readRatio(text) {
  const [numerator, denominator = "1", ...rest] = text.normalize("NFKC").split("/");
  return rest.length ? NaN : readNumber(numerator) / readNumber(denominator);
}

function choiceOf(one, text) {
  const names = rules.CHOICE_NAMES[one.name];
  const name = [text, text.toLowerCase()].find((written) => Object.hasOwn(names, written));
  return name && names[name];
}

// The value that a typed text stands for. One that cannot be meant is refused.
function sound(one, text) {
  if (one.kind === "number") return soundNumber(one, readNumber(text));
  if (one.kind === "ratio") return text.normalize("NFKC").toLowerCase() === rules.PARI ? rules.PARI : soundNumber(one, readRatio(text));
  if (one.kind === "switch") return true;
  if (one.kind === "choice" && !choiceOf(one, text)) throw notOffered(one.name, text);
  return one.kind === "choice" ? choiceOf(one, text) : text;
}
