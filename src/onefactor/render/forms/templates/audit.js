// This script runs the map's panel, the drawing of a design, the Copy buttons, the contents and the way back from a link.
// The page can be read without it.
"use strict";

const byId = (id) => document.getElementById(id);

// This changes the present entry of the history. Back then finds the state, and does not retrace every square.
function remember(state, address) {
  try {
    history.replaceState(state, "", address);
  } catch {
    // Some viewers of attachments forbid it, and Safari limits how often it may be done.
  }
}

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
      button.textContent = (await copy(code)) ? "Copied" : "Selected: now copy it";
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
      panel.textContent = `Type a whole number n from 2 to ${maxN}, and g from 2 to ${maxG}.`;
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

  const rememberSquare = () => remember({ square: at }, `#cell-${at.join("-")}`);

  function choose(n, g) {
    if (!onMap(n, g)) return false;
    select(n, g);
    rememberSquare();
    return true;
  }

  // If the answer is below the screen, show as much of the panel as leaves the map in sight, and the answer at least.
  function showAnswer() {
    const below = (element) => element.getBoundingClientRect().bottom + 12 - innerHeight;
    const least = below(panel.querySelector("dd") ?? panel);
    const room = map.getBoundingClientRect().top - parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop);
    if (least > 0) scrollBy(0, Math.max(least, Math.min(below(panel), room)));
  }

  svg.addEventListener("click", (event) => {
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    const square = [point.x - grid.left, point.y - grid.top].map((offset) => 2 + Math.floor(offset / grid.side));
    if (choose(...square)) showAnswer();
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
    field.addEventListener("input", () => show(fieldN.valueAsNumber, fieldG.valueAsNumber) && rememberSquare());
  }

  map.classList.add("live");
  map.setAttribute("role", "application");
  byId("explorer").hidden = false;
  new ResizeObserver(() => (byId("wide").hidden = map.scrollWidth <= map.clientWidth)).observe(map);
  select(...first);
  return {
    square: () => at,
    select,
    visit(n, g) {
      select(n, g);
      remember({ square: at });
      map.scrollIntoView();
      showAnswer();
      map.focus({ preventScroll: true });
    },
  };
}

// An entry of the history has a state once the reader has used it. If the reader returns to such an entry, the browser
// restores the scroll position, and this restores the square and the focus. Only a new address of a square leads to the map.
function keepPlace(map) {
  const named = () => /^#cell-(\d+)-(\d+)$/.exec(location.hash)?.slice(1).map(Number);
  let followed, pending;

  function arrive(state) {
    if (state?.square) map?.select(...state.square);
    // The browser moves the focus after this event, when it handles the address.
    // On a busy machine the reader can go Back before the timer fires, so only the latest arrival counts.
    clearTimeout(pending);
    pending = setTimeout(() => {
      const link = document.links[state?.link];
      if (link) (link.closest("details:not([open])")?.firstElementChild ?? link).focus({ preventScroll: true });
      else if (named() && state) byId("map")?.focus({ preventScroll: true });
      else if (named()) map?.visit(...named());
    });
  }

  addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (link.matches(".back") && followed === location.hash) {
      event.preventDefault();
      return history.back();
    }
    followed = link.hash;
    const square = map?.square();
    // Another link may have been followed since the square was chosen.
    const address = link.closest("#cell") ? `#cell-${square.join("-")}` : undefined;
    if (link.href === location.href && named()) arrive(null);
    else remember({ square, link: [...document.links].indexOf(link) }, address);
  });
  addEventListener("popstate", (event) => arrive(event.state));
  addEventListener("pageshow", () => arrive(history.state));
  if (named()) map?.select(...named());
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
keepPlace(byId("map") && explore());
navigate(document.querySelector("nav"));
