// A figure is an image. Its record says where each row is drawn, in the image's own units.
const REACH_PX = 14;
const SAME_SPOT = 1;

function nameOf(id, { rowById }) {
  if (rowById.has(id)) return `${id}\n${inBrief(rowById.get(id))}`;
  const place = printedPlace(id);
  return `${id}\n${place.publication}, ${place.printedIn}`;
}

class Plot {
  constructor(frame, data) {
    const { width, height, points } = data.points[frame.dataset.points];
    Object.assign(this, { frame, data, width, height });
    this.points = points.map(([id, x, y, panel]) => ({ id, x, y, panel }));
    this.mark = frame.querySelector(".mark");
  }

  pointAt(point) {
    this.current = point;
    this.mark.hidden = !point;
    this.frame.classList.toggle("pointing", Boolean(point));
    this.frame.querySelector(".name").textContent = point ? nameOf(point.id, this.data) : "";
    if (!point) return;
    this.frame.style.setProperty("--x", `${(100 * point.x) / this.width}%`);
    this.frame.style.setProperty("--y", `${(100 * point.y) / this.height}%`);
    this.frame.classList.toggle("low", point.y > this.height / 2);
  }

  nearest({ clientX, clientY }) {
    const box = this.frame.getBoundingClientRect();
    const scale = box.width / this.width;
    const away = ({ x, y }) => Math.hypot(box.left + scale * x - clientX, box.top + scale * y - clientY);
    const best = this.points.reduce((one, other) => (away(other) < away(one) ? other : one));
    return away(best) <= REACH_PX ? best : undefined;
  }

  // The arrows pass every point of a panel in turn, across it or up it.
  after(key) {
    const from = this.current ?? this.points[0];
    const own = this.points.filter(({ panel }) => panel === from.panel);
    const across = own.toSorted((one, other) => one.x - other.x);
    const down = own.toSorted((one, other) => one.y - other.y);
    const measured = down.filter(({ id }) => this.data.printed[id] || this.data.rowById.get(id).velocity_m_s);
    const step = (order, by) => order[order.indexOf(from) + by] ?? from;
    return {
      ArrowLeft: step(across, -1),
      ArrowRight: step(across, 1),
      ArrowUp: step(down, -1),
      ArrowDown: step(down, 1),
      Home: measured[0],
      End: measured.at(-1),
      PageUp: this.points.findLast(({ panel }) => panel < from.panel) ?? from,
      PageDown: this.points.find(({ panel }) => panel > from.panel) ?? from,
    }[key];
  }

  choose() {
    if (!this.current) return;
    const { id, x, y } = this.current;
    const near = this.points.filter((point) => Math.hypot(point.x - x, point.y - y) <= SAME_SPOT);
    showSource(id, [...new Set(near.map((point) => point.id))]);
  }

  press(key) {
    if (key === "Enter" || key === " ") return this.choose();
    this.pointAt(this.after(key));
    this.mark.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}

for (const frame of all("[data-points]")) {
  let making;
  const plot = () => (making ??= pageData().then((data) => new Plot(frame, data)));
  const on = (type, act) => frame.addEventListener(type, async (event) => act(await plot(), event));
  on("pointermove", (own, event) => own.pointAt(own.nearest(event)));
  on("pointerleave", (own) => dialog.open || own.pointAt(undefined));
  on("blur", (own) => dialog.open || own.pointAt(undefined));
  on("focus", (own) => frame.matches(":focus-visible") && own.pointAt(own.current ?? own.points[0]));
  on("click", (own, event) => {
    own.pointAt(own.nearest(event));
    own.choose();
  });
  frame.addEventListener("keydown", (event) => {
    if (!/^(Arrow.*|Page.*|Home|End|Enter| )$/.test(event.key) || event.altKey || event.metaKey) return;
    event.preventDefault();
    plot().then((own) => own.press(event.key));
  });
}
