const folded = () => [...document.querySelectorAll("details:not([open], .screen)")];
const setOpen = (folds, open) => folds.forEach((fold) => { fold.open = open; });

// A link opens the folds around its target, and a section's own evidence.
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (!target) return;
  setOpen(folded().filter((fold) => fold.contains(target) || (fold.parentNode === target && fold.matches(".evidence"))), true);
  if (target.matches("details")) target.open = true;
  target.scrollIntoView();
}

addEventListener("load", () => reveal(location.hash));
addEventListener("hashchange", () => reveal(location.hash));
for (const link of document.querySelectorAll('a[href^="#"]')) link.addEventListener("click", () => reveal(link.hash));
document.getElementById("unfold").addEventListener("click", () => setOpen(folded(), true));

// For browsers whose print style cannot reach into a closed fold.
let openedForPrint = [];
addEventListener("beforeprint", () => setOpen(openedForPrint = folded(), true));
addEventListener("afterprint", () => setOpen(openedForPrint, false));
