// Selecting a cell of the map, and stepping through the design. Data only ever becomes text nodes.
"use strict";

const byId = (id) => document.getElementById(id);

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

// A derivation is plain text: set its variables in italics, and K_{5 x 3} with a subscript.
function typeset(words) {
  return words.split(/(K_\{\d+ x \d+\}|(?<![A-Za-z])[gmn](?![A-Za-z]))/).flatMap((piece, index) => {
    if (index % 2 === 0) return piece.replace(/(?<=[\d ]|^)-(?=\d)/g, "−");
    if (piece.length === 1) return element("i", piece);
    return [element("i", "K"), element("sub", piece.slice(3, -1).replace(" x ", "×"))];
  });
}

function certificate(name) {
  const path = `certificates/${name}.dsse.json`;
  const link = element("a", element("code", path));
  link.href = `../${path}`;
  return link;
}

function describe(n, g, meaning, [, parts, route, backing, detached]) {
  const states = { exists: "states that it exists", excepted: "lists it as a possible exception", impossible: "rules it out" };
  const rows = [];
  const stated = Object.entries(parts).map(([part, state]) => `Theorem 4.11(${part}) ${states[state]}.`);
  if (stated.length) rows.push(["In the paper", [stated.join(" ")]]);
  const steps = element("ol", ...route.map((step) => element("li", ...typeset(step))));
  rows.push([backing ? "Derivation" : "Not confirmed", [steps]]);
  rows.push(["Certificate", [backing ? certificate(backing) : "None in this audit."]]);
  if (detached && detached !== backing) {
    const odd = n > g && (n * g) % 2 === 1;
    rows.push([odd ? "Best possible" : "By detachment", [certificate(detached)]]);
  }
  const words = meaning.look === "paper" ? `Built by ${meaning.words}` : meaning.words;
  return [
    element("h4", `${n > g ? "OF" : "ODAR"}(${n},${g}). ${words}`),
    element("dl", ...rows.flatMap(([label, body]) => [element("dt", label), element("dd", ...body)])),
  ];
}

function explore() {
  const { grid, maxN, maxG, meanings, cells } = JSON.parse(byId("cells").textContent);
  const [map, fieldN, fieldG] = ["map", "cell-n", "cell-g"].map(byId);
  const svg = map.querySelector("svg");
  const cursor = document.createElementNS(svg.namespaceURI, "path");
  const look = { id: "cursor", fill: "none", stroke: "#d4145a", "stroke-width": 3 };
  for (const [name, value] of Object.entries(look)) cursor.setAttribute(name, value);
  svg.append(cursor);
  let at;

  function select(n, g) {
    if (!(Number.isInteger(n) && Number.isInteger(g) && n >= 2 && n <= maxN && g >= 2 && g <= maxG)) return false;
    at = { n, g };
    const [x, y] = [grid.left + (n - 2) * grid.side, grid.top + (g - 2) * grid.side];
    cursor.setAttribute("d", `M${x} ${y}h${grid.side}v${grid.side}h-${grid.side}z`);
    const cell = cells[(g - 2) * (maxN - 1) + (n - 2)];
    byId("cell").replaceChildren(...describe(n, g, meanings[cell[0]], cell));
    [fieldN.value, fieldG.value] = [n, g];
    const [inner, outer] = [cursor.getBoundingClientRect(), map.getBoundingClientRect()];
    if (inner.left < outer.left || inner.right > outer.right) map.scrollLeft += inner.left - outer.left - outer.width / 2;
    return true;
  }

  svg.addEventListener("click", (event) => {
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    select(2 + Math.floor((point.x - grid.left) / grid.side), 2 + Math.floor((point.y - grid.top) / grid.side));
  });
  map.addEventListener("keydown", (event) => {
    const { n, g } = at;
    const moves = {
      ArrowLeft: [n - 1, g], ArrowRight: [n + 1, g], ArrowUp: [n, g - 1], ArrowDown: [n, g + 1], Home: [2, g], End: [maxN, g],
    };
    if (!(event.key in moves) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    select(...moves[event.key]);
  });
  for (const field of [fieldN, fieldG]) {
    field.addEventListener("input", () => {
      if (select(fieldN.valueAsNumber, fieldG.valueAsNumber)) return;
      byId("cell").replaceChildren(...typeset(`The map has n from 2 to ${maxN} and g from 2 to ${maxG}.`));
    });
  }

  map.classList.add("live");
  map.setAttribute("role", "application");
  byId("explorer").hidden = false;
  new ResizeObserver(() => (byId("wide").hidden = map.scrollWidth <= map.clientWidth)).observe(map);
  // Begin with a cell that has something to tell.
  const first = ["failed", "paper-lemmas", "paper"]
    .map((wanted) => cells.findIndex((cell) => meanings[cell[0]].look === wanted))
    .find((index) => index >= 0) ?? 0;
  select(2 + (first % (maxN - 1)), 2 + Math.floor(first / (maxN - 1)));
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

explore();
if (byId("design")) step(byId("design"));
