// The methods of _stats/pivot.py and _engineering/form.py. Browser tests hold the two together.
const sum = (values) => values.reduce((total, value) => total + value, 0);

// A series near the middle, and a continued fraction in the tails.
function normalCdf(x) {
  const a = Math.abs(x), density = Math.exp(-a * a / 2) / Math.sqrt(2 * Math.PI);
  let series = 0, fraction = a;
  if (a < 3) for (let k = 1, term = a; term > 1e-14; k += 2, term *= a * a / k) series += term;
  else for (let k = 30; k > 0; k--) fraction = a + k / fraction;
  const tail = a < 3 ? 0.5 - density * series : density / fraction;
  return x < 0 ? tail : 1 - tail;
}

function bisect(rising, target, low, high, precision) {
  while (high - low > precision) {
    const middle = (low + high) / 2;
    if (rising(middle) < target) low = middle; else high = middle;
  }
  return (low + high) / 2;
}

const deviateOf = (percent) => bisect(normalCdf, percent / 100, -40, 40, 1e-13);
const medianOf = (curve, size) => curve.alpha * size ** curve.beta;
const quantileOf = (curve, size, coverage) => medianOf(curve, size) * Math.exp(curve.xi * deviateOf(coverage));

function logInterpolated(x, points) {
  const above = points.findIndex(([at]) => at >= x);
  if (above < 0 || x < points[0][0]) return null;
  const [x1, y1] = points[above];
  if (x === x1) return y1;
  const [x0, y0] = points[above - 1];
  return y0 * (y1 / y0) ** (Math.log(x / x0) / Math.log(x1 / x0));
}

// Values of S = sqrt(chi²/df) with their weights: a trapezoid rule over ln S.
function scatterNodes(df, noncentrality) {
  const step = 1.2 / Math.sqrt(2 * df + noncentrality ** 2 + 9), nodes = [[1, 1]];
  for (const direction of [step, -step]) {
    for (let logS = direction; ; logS += direction) {
      const weight = Math.exp(df * (logS - Math.expm1(2 * logS) / 2));
      if (weight <= 1e-7) break;
      nodes.push([Math.exp(logS), weight]);
    }
  }
  const total = sum(nodes.map(([, weight]) => weight));
  return nodes.map(([s, weight]) => [s, weight / total]);
}

// At each line the bound is a noncentral t problem, and the answer weighs them all.
function upperBound({ df, lines }, size, coverage, confidence) {
  if (!lines.length) return null;
  const deviate = deviateOf(coverage);
  const terms = lines.map(([weight, x, v, slope, scatter, perRow, sxx, ratio]) => {
    const offset = Math.log(size) - x, root = Math.sqrt(perRow + (sxx ? offset ** 2 / sxx : 0));
    return { weight, middle: v + slope * offset, error: scatter * root, shift: deviate * Math.hypot(1, ratio) / root };
  });
  const nodes = scatterNodes(df, Math.max(...terms.map(({ shift }) => Math.abs(shift))));
  const below = (v) => sum(terms.map(({ weight, middle, error, shift }) =>
    weight * sum(nodes.map(([s, part]) => part * normalCdf(s * (v - middle) / error - shift)))));
  return Math.exp(bisect(below, confidence / 100, -30, 30, 1e-7));
}

// FORM for one ship: ln E is normal, and so is the fender's quality z. It finds beta for an
// energy, or the energy for a beta. Null where there is no design point.
function firstOrder(logMean, logSd, { energy, beta }) {
  const [mean, sd] = study.quality;
  for (let step = 0, deviate = 0, previous = Infinity; step < 200; step++) {
    const z = mean + sd * deviate, slope = sd / z, length = Math.hypot(slope, logSd);
    if (z <= 0) break;
    const margin = Math.log(z) - slope * deviate - logMean;
    if (energy) beta = (Math.log(energy) + margin) / length;
    const found = energy ? beta : beta * length - margin;
    if (Math.abs(found - previous) < 1e-7) return { beta, energy: energy ?? Math.exp(found) };
    [previous, deviate] = [found, -beta * slope / length];
  }
  return null;
}
