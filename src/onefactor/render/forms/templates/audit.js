// The map's panel, the design's classes, the copy buttons and the list of contents. The page reads without them.
"use strict";

const byId = (id) => document.getElementById(id);

async function copy(code) {
  try {
    await navigator.clipboard.writeText(code.textContent);
    return true;
  } catch {
    // There is no such clipboard on a plain http address. If this fails too, the command is left selected.
    getSelection().selectAllChildren(code);
    return document.execCommand("copy");
  }
}

function offerCopies(within) {
  for (const code of within.querySelectorAll(".command")) {
    const button = Object.assign(document.createElement("button"), { type: "button", className: "copy", textContent: "Copy" });
    button.title = `Copy ${code.textContent}`;
    button.setAttribute("aria-live", "polite");
    button.addEventListener("click", async () => {
      button.textContent = (await copy(code)) ? "Copied" : "Selected: copy it yourself";
      setTimeout(() => (button.textContent = "Copy"), 2500);
    });
    code.after(button);
  }
}

function explore() {
  const { grid, maxN, maxG, first, pieces, cells } = JSON.parse(byId("cells").textContent);
  const [map, panel, fieldN, fieldG] = ["map", "cell", "cell-n", "cell-g"].map(byId);
  const svg = byId("squares").firstElementChild;
  const cursor = document.createElementNS(svg.namespaceURI, "path");
  const look = { id: "cursor", fill: "none", stroke: "#d4145a", "stroke-width": 3 };
  for (const [name, value] of Object.entries(look)) cursor.setAttribute(name, value);
  svg.append(cursor);
  // A page on disk may not look at other files, so only its own address can tell whether they are near.
  const alone = !/\/reports\/[^/]*$/.test(location.pathname);
  [byId("beside").hidden, byId("alone").hidden] = [alone, !alone];
  const onMap = (n, g) => Number.isInteger(n) && Number.isInteger(g) && n >= 2 && n <= maxN && g >= 2 && g <= maxG;
  let at = first;

  // The pieces were escaped with the rest of the page, and nothing typed or in the address is put into them.
  function describe(n, g) {
    const [numbers, ...used] = cells[(g - 2) * (maxN - 1) + (n - 2)];
    const [title, ...rows] = used.map((index) => pieces[index].replace(/<(\d+)>/g, (_, k) => numbers.split(" ")[k]));
    panel.innerHTML = `<h4>${title}</h4><dl>${rows.join("")}</dl>`;
    if (alone) for (const link of panel.querySelectorAll("a[href^='../']")) link.replaceWith(...link.childNodes);
    offerCopies(panel);
  }

  function show(n, g) {
    if (!onMap(n, g)) {
      cursor.removeAttribute("d");
      panel.textContent = `The map has whole numbers n from 2 to ${maxN} and g from 2 to ${maxG}.`;
      return false;
    }
    at = [n, g];
    const [x, y] = [grid.left + (n - 2) * grid.side, grid.top + (g - 2) * grid.side];
    cursor.setAttribute("d", `M${x} ${y}h${grid.side}v${grid.side}h-${grid.side}z`);
    describe(n, g);
    const [inner, axis, outer] = [cursor, byId("axis"), map].map((each) => each.getBoundingClientRect());
    if (inner.left < axis.right || inner.right > outer.right) map.scrollLeft += inner.left - (axis.right + outer.right) / 2;
    return true;
  }

  function select(n, g) {
    [fieldN.value, fieldG.value] = [n, g];
    show(n, g);
  }

  // In place of the present address, so that Back does not retrace every square.
  function remember() {
    try {
      history.replaceState(null, "", `#cell-${at.join("-")}`);
    } catch {
      // Some viewers of attachments forbid it, and Safari limits how often it may be done.
    }
  }

  function choose(n, g) {
    if (!onMap(n, g)) return;
    select(n, g);
    remember();
  }

  function follow(scroll) {
    const named = /^#cell-(\d+)-(\d+)$/.exec(location.hash);
    if (!named) return;
    select(Number(named[1]), Number(named[2]));
    const inSight = map.getBoundingClientRect().top < innerHeight && panel.getBoundingClientRect().bottom > 0;
    if (scroll && !inSight) map.scrollIntoView();
  }

  svg.addEventListener("click", (event) => {
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    choose(2 + Math.floor((point.x - grid.left) / grid.side), 2 + Math.floor((point.y - grid.top) / grid.side));
  });
  map.addEventListener("keydown", (event) => {
    const [n, g] = at;
    const moves = {
      ArrowLeft: [n - 1, g], ArrowRight: [n + 1, g], ArrowUp: [n, g - 1], ArrowDown: [n, g + 1], Home: [2, g], End: [maxN, g],
    };
    if (!(event.key in moves) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    choose(...moves[event.key]);
  });
  // Writing to a box while someone types in it would move the caret.
  for (const field of [fieldN, fieldG]) {
    field.addEventListener("input", () => show(fieldN.valueAsNumber, fieldG.valueAsNumber) && remember());
  }
  // Another link may have been followed since the cell was chosen.
  panel.addEventListener("click", (event) => event.target.closest("a") && remember());
  addEventListener("hashchange", () => follow(true));

  map.classList.add("live");
  map.setAttribute("role", "application");
  byId("explorer").hidden = false;
  new ResizeObserver(() => (byId("wide").hidden = map.scrollWidth <= map.clientWidth)).observe(map);
  select(...first);
  // After Back or a reload, the browser itself returns to where the reader was.
  follow(performance.getEntriesByType("navigation")[0]?.type === "navigate");
}

function step(design) {
  const layers = design.querySelectorAll("[data-class]");
  const lines = design.querySelectorAll("li");
  let current = 0;

  function show(index) {
    layers[current].setAttribute("display", "none");
    lines[current].removeAttribute("aria-current");
    current = (index + layers.length) % layers.length;
    layers[current].setAttribute("display", "inline");
    lines[current].setAttribute("aria-current", "true");
    design.querySelector("output").textContent = `Class ${current + 1} of ${layers.length}`;
  }

  for (const button of design.querySelectorAll("button")) {
    button.addEventListener("click", () => show(current + Number(button.dataset.step)));
  }
  byId("stepper").hidden = false;
  show(0);
}

function navigate(nav) {
  const menu = nav.querySelector("details");
  const sections = [...document.querySelectorAll("h2")];

  function mark() {
    const here = sections.findLast((each) => each.getBoundingClientRect().top < innerHeight / 3) ?? sections[0];
    for (const link of nav.querySelectorAll("a")) {
      if (link.hash === `#${here.id}`) link.setAttribute("aria-current", "location");
      else link.removeAttribute("aria-current");
    }
    byId("here").textContent = ` · ${here.textContent}`;
  }

  addEventListener("scroll", mark, { passive: true });
  addEventListener("click", (event) => event.target.closest("nav summary") || (menu.open = false));
  addEventListener("keydown", (event) => event.key === "Escape" && (menu.open = false));
  mark();
}

offerCopies(document);
if (byId("design")) step(byId("design"));
explore();
navigate(document.querySelector("nav"));
