const byId = (id) => document.getElementById(id);
const model = JSON.parse(byId("model").textContent);
const fill = (text, values) => text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
const grouped = (value) => Math.round(value).toLocaleString("en");

// Full-width digits and thousands commas are read. Anything doubtful, such as 95,5, is not.
function readNumber(text) {
  const plain = text.trim().replace(/[\uff0c\uff0e\uff10-\uff19]/g, (wide) => wide.normalize("NFKC"));
  return /^(\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?$/.test(plain) ? Number(plain.replaceAll(",", "")) : NaN;
}

function drawChart(fit, point) {
  const chart = byId("chart");
  chart.replaceChildren();
  const add = (tag, attributes, text = "") => {
    const element = document.createElementNS(chart.namespaceURI, tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.textContent = text;
    chart.append(element);
  };
  const ends = fit.sizes[1] < 1.1 * fit.sizes[0] ? [fit.sizes[0] / 1.05, fit.sizes[1] * 1.05] : fit.sizes;
  const curves = model.coverages.map((p) => ends.map((size) => velocityAt(fit, size, deviateOf(p))));
  const scale = (values, margin, from, to) => {
    const low = Math.log(Math.min(...values) / margin), high = Math.log(Math.max(...values) * margin);
    return (value) => from + (to - from) * (Math.log(value) - low) / (high - low);
  };
  const x = scale(point ? [...ends, point.size] : ends, 1.1, 30, 385);
  const y = scale([...curves.flat(), ...(point ? [point.velocity, point.bound] : [])], 1.1, 162, 16);

  let last = Infinity;
  for (const cm of [0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 100, 200]) {
    const at = y(cm / 100);
    if (at > 162 || at < 18 || last - at < 11) continue;
    add("line", { class: "grid", x1: 30, x2: 385, y1: at, y2: at });
    add("text", { x: 26, y: at + 3, "text-anchor": "end" }, cm);
    last = at;
  }
  last = -Infinity;
  for (const size of fit.ticks) {
    if (x(size) - last < 44) continue;
    add("line", { class: "grid", x1: x(size), x2: x(size), y1: 16, y2: 162 });
    add("text", { x: x(size), y: 174, "text-anchor": "middle" }, grouped(size));
    last = x(size);
  }
  add("text", { x: 0, y: 10 }, "cm/s");
  add("text", { x: 208, y: 187, "text-anchor": "middle" }, fit.index);
  last = Infinity;
  curves.forEach(([left, right], index) => {
    add("line", { class: "curve", x1: x(ends[0]), x2: x(ends[1]), y1: y(left), y2: y(right) });
    last = Math.min(y(right) + 3, last - 9);
    add("text", { x: x(ends[1]) + 7, y: last, "font-size": 9 }, `${model.coverages[index]}%`);
  });
  if (!point) return;
  const at = x(point.size);
  add("path", { class: "point", d: `M${at} ${y(point.velocity)}V${y(point.bound)}m-4 0h8` });
  add("circle", { class: "point", cx: at, cy: y(point.velocity), r: 3.5 });
}

function calculate() {
  const fit = model.groups[byId("ship-type").value];
  const size = readNumber(byId("size").value), coverage = readNumber(byId("coverage").value);
  const [smallest, largest] = fit.sizes.map(Math.round);
  const inside = smallest <= Math.round(size) && Math.round(size) <= largest;
  const refusal = !(size > 0 && size < 1e12) ? "size"
    : !(coverage > 1 && coverage < 100) ? "coverage"
    : !inside && !byId("extrapolate").checked ? "range" : null;

  let point = null, warnings = [];
  if (refusal) {
    byId("refusal").textContent = fill(byId("refusal").dataset[refusal], fit);
  } else {
    const velocity = velocityAt(fit, size, deviateOf(coverage));
    point = { size, velocity, bound: upperBound(fit, size, coverage, model.confidence) };
    warnings = [...fit.warnings];
    if (!inside) warnings.push(fill(model.templates.extrapolated, fit));
    if (coverage > 100 * (1 - 1 / fit.n) + 1e-9) warnings.push(fill(model.templates.tail, { coverage, n: fit.n }));
  }
  for (const name of ["velocity", "bound"]) {
    byId(name).textContent = point ? (100 * point[name]).toFixed(1) : "";
    byId(name).dataset.metresPerSecond = point ? point[name] : "";
  }
  byId("refusal").hidden = !refusal;
  byId("result").hidden = Boolean(refusal);
  byId("size-index").textContent = fit.index;
  byId("warnings").replaceChildren(
    ...warnings.map((text) => Object.assign(document.createElement("li"), { textContent: text })));
  drawChart(fit, point);
}

function chooseShipType() {
  byId("size").value = grouped(model.groups[byId("ship-type").value].start);
  calculate();
}

if (byId("calculator")) {
  byId("calculator").addEventListener("input", calculate);
  byId("calculator").addEventListener("submit", (event) => event.preventDefault());
  byId("ship-type").addEventListener("change", chooseShipType);
  chooseShipType();
}
