// The formulas of berthing/_stats/normal.py and power_law.py. A browser test holds the two together.
function normalCdf(x) {
  const a = Math.abs(x);
  const density = Math.exp(-a * a / 2) / Math.sqrt(2 * Math.PI);
  let tail;
  if (a < 3) {
    let sum = 0;
    for (let k = 1, term = a; term > 1e-17; k += 2, term *= a * a / k) sum += term;
    tail = 0.5 - density * sum;
  } else {
    let fraction = a;
    for (let k = 60; k > 0; k--) fraction = a + k / fraction;
    tail = density / fraction;
  }
  return x < 0 ? tail : 1 - tail;
}

function solve(rising, target, low, high) {
  for (let step = 0; step < 55; step++) {
    const middle = (low + high) / 2;
    if (rising(middle) < target) low = middle; else high = middle;
  }
  return (low + high) / 2;
}

const deviateOf = (percent) => solve(normalCdf, percent / 100, -40, 40);

function noncentralTQuantile(probability, df, noncentrality) {
  const step = 0.5 / Math.sqrt(2 * df + noncentrality ** 2 + 9);
  const nodes = [[1, 1]];
  for (const direction of [step, -step]) {
    for (let logS = direction; ; logS += direction) {
      const weight = Math.exp(df * (logS - Math.expm1(2 * logS) / 2));
      if (weight <= 1e-15) break;
      nodes.push([Math.exp(logS), weight]);
    }
  }
  const below = (t) => nodes.reduce((sum, [s, w]) => sum + w * normalCdf(t * s - noncentrality), 0);
  const total = nodes.reduce((sum, [, weight]) => sum + weight, 0);
  return Math.sinh(solve((y) => below(Math.sinh(y)), probability * total, -40, 40));
}

const velocityAt = (fit, size, deviate) =>
  Math.exp(fit.ln_alpha + fit.beta * Math.log(size) + deviate * fit.xi);

function upperBound(fit, size, coverage, confidence) {
  const leverage = 1 / fit.n + (fit.has_slope ? (Math.log(size) - fit.x_mean) ** 2 / fit.sxx : 0);
  const root = Math.sqrt(leverage);
  const t = noncentralTQuantile(confidence / 100, fit.df, deviateOf(coverage) / root);
  return velocityAt(fit, size, root * t);
}
