// The table of measurements: filtered, sorted, and saved.
const ROWS_AT_ONCE = 200;
const filters = byId("filters");
const headings = all("#measurements th[data-sort]");
const inOrder = new Intl.Collator(document.documentElement.lang, { numeric: true }).compare;
const searchable = (text) => ` ${text.normalize("NFKC").toLowerCase().replace(/[\s:]+/g, " ")} `;
let found = [];
let filling;

// What each column and filter of that name compares.
const VALUES = {
  id: (row) => row.id,
  ship_type: (row) => shown(row, "ship_type"),
  campaign: (row) => row.campaign,
  berth: berthOf,
  direction: (row) => (row.direction === "longitudinal" ? "longitudinal" : "normal"),
  date: (row) => row.date ?? row.year ?? "",
  year: (row) => Number(row.year),
  dwt: (row) => Math.round(row.dwt),
  gt: (row) => Math.round(row.gt),
  velocity: (row) => parseFloat(shown(row, "velocity_m_s")),
};

function textOf(row) {
  const parts = [row.id, VALUES.ship_type(row), row.ship_type, berthOf(row), row.date, row.ship_name];
  return (row.searchText ??= searchable([...parts, VALUES.dwt(row), grouped(row.dwt)].join(" ")));
}

// "car" is a whole word in some rows, so it does not also find "cargo" and "carrier".
function matching(rows, typed) {
  return searchable(typed).split(" ").filter(Boolean).reduce((kept, word) => {
    const sought = rows.some((row) => textOf(row).includes(` ${word} `)) ? ` ${word} ` : word;
    return kept.filter((row) => textOf(row).includes(sought));
  }, rows);
}

function passes(row, { name, value, dataset }) {
  const own = VALUES[name](row);
  if (dataset.end === "from") return own >= Number(value);
  return dataset.end === "to" ? own <= Number(value) : own === value;
}

// Rows without the value come last, in either direction.
function sorted(rows) {
  const heading = headings.find((one) => one.hasAttribute("aria-sort"));
  if (!heading) return rows;
  const sign = heading.getAttribute("aria-sort") === "ascending" ? 1 : -1;
  const keyed = rows.map((row) => ({ row, key: VALUES[heading.dataset.sort](row) }));
  const isEmpty = ({ key }) => key === "" || Number.isNaN(key);
  const compare = (one, other) => (typeof one === "number" ? one - other : inOrder(one, other));
  const filled = keyed.filter((one) => !isEmpty(one)).sort((one, other) => sign * compare(one.key, other.key));
  return [...filled, ...keyed.filter(isEmpty)].map(({ row }) => row);
}

function showMore() {
  const body = byId("found");
  for (const row of found.slice(body.rows.length, body.rows.length + ROWS_AT_ONCE)) {
    const texts = [rowButton(row.id), VALUES.ship_type(row), berthOf(row), VALUES.date(row)];
    const numbers = [shown(row, "dwt"), shown(row, "gt"), shown(row, "velocity_m_s") || "\u2013"];
    const cells = (contents, className) => contents.map((one) => element("td", { className }, one));
    body.append(element("tr", {}, ...cells(texts, "case"), ...cells(numbers, "number")));
  }
  byId("more").hidden = body.rows.length === found.length;
  byId("matches").textContent = fill(words.matches, { found: grouped(found.length), shown: grouped(body.rows.length) });
}

async function fillChoices() {
  const { rows } = await pageData();
  for (const name of ["ship_type", "campaign", "berth"]) {
    const values = [...new Set(rows.map(VALUES[name]))].filter(Boolean).sort(inOrder);
    filters.elements[name].append(...values.map((value) => new Option(value, value)));
  }
  return rows;
}

const allRows = () => (filling ??= fillChoices());

async function explore() {
  const rows = matching(await allRows(), byId("search").value);
  const set = [...filters.elements].filter((field) => field.name && field.value);
  found = sorted(rows.filter((row) => set.every((field) => passes(row, field))));
  byId("found").replaceChildren();
  showMore();
}

function sortBy(heading) {
  const order = heading.getAttribute("aria-sort") === "ascending" ? "descending" : "ascending";
  headings.forEach((one) => one.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", order);
  explore();
}

async function download() {
  await explore();
  // Excel needs the byte-order mark to read Japanese text in UTF-8.
  const lines = ["\ufeff", (await pageData()).csvHeader, ...found.map((row) => row.csvLine)];
  const href = URL.createObjectURL(new Blob([lines.join("")], { type: "text/csv" }));
  element("a", { href, download: "measurements.csv" }).click();
}

// A design velocity's link to its rows names the fit's ship type and direction.
async function showRowsOf({ shipType, direction }) {
  await allRows();
  filters.reset();
  filters.elements.ship_type.value = shipType;
  filters.elements.direction.value = direction;
}

filters.addEventListener("input", explore);
filters.addEventListener("reset", () => setTimeout(explore)); // the fields are cleared after it
filters.addEventListener("submit", (event) => event.preventDefault());
headings.forEach((heading) => heading.addEventListener("click", () => sortBy(heading)));
byId("more").addEventListener("click", showMore);
byId("download").addEventListener("click", download);
dialog.addEventListener("click", ({ target }) => {
  if (!target.matches(".rows")) return;
  dialog.close();
  showRowsOf(target.dataset);
});
new IntersectionObserver((seen) => seen.some((one) => one.isIntersecting) && !filling && explore()).observe(filters);
