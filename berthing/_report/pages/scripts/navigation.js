// The browser does all the scrolling itself, so that Back returns to where the reader was.
const byId = (id) => document.getElementById(id);
const all = (selector) => [...document.querySelectorAll(selector)];
const setOpen = (folds, open) => folds.forEach((fold) => { fold.open = open; });

function unfoldTarget() {
  const fold = document.querySelector(":target")?.closest("details");
  if (fold) fold.open = true;
}
addEventListener("load", unfoldTarget);
addEventListener("hashchange", unfoldTarget);
byId("unfold")?.addEventListener("click", () => setOpen(all("details"), true));

// For browsers whose print style cannot reach into a closed fold.
let openedForPrint = [];
addEventListener("beforeprint", () => setOpen(openedForPrint = all("details:not([open])"), true));
addEventListener("afterprint", () => setOpen(openedForPrint, false));

// The other language opens at the place that is being read.
function placeInView() {
  const top = (element) => element.getBoundingClientRect().top;
  const target = document.querySelector(":target");
  if (target && top(target) >= 0 && top(target) < innerHeight) return target;
  return all("main > section[id]").findLast((section) => top(section) < innerHeight / 3);
}
function keepPlace() {
  const link = byId("language");
  const place = placeInView();
  link.setAttribute("href", link.getAttribute("href").split("#")[0] + (place ? `#${place.id}` : ""));
}
for (const event of ["load", "scroll", "hashchange", "click"]) addEventListener(event, keepPlace);
