// @ts-check
// What every page can do: hints, legends that hide a scheme, and saving a chart.

/** The schemes that the reader has hidden, in every chart. @type {Set<string>} */
const hiddenSchemes = new Set();
const tip = document.body.appendChild(make("div", "", "tip"));
tip.setAttribute("role", "status");
tip.hidden = true;

/** @param {string} tag @param {string} text @param {string} className @returns {HTMLElement} */
function make(tag, text = "", className = "") {
  return Object.assign(document.createElement(tag), {textContent: text, className});
}

/** @param {string} text @param {() => void} action @returns {HTMLElement} */
function button(text, action) {
  return Object.assign(make("button", text), {type: "button", onclick: action});
}

/** @param {number | null | undefined} value @returns {string} */
function amount(value) {
  if (value == null || !Number.isFinite(value)) return "-";
  return Math.abs(value) >= 1000 ? Math.round(value).toLocaleString("en-US") : String(Number(value.toPrecision(4)));
}

/** Shows a hint near a point of the window. @param {string} text @param {number} x @param {number} y */
function showTip(text, x, y) {
  Object.assign(tip, {textContent: text, hidden: false});
  tip.style.left = "0";
  tip.style.left = Math.max(4, Math.min(x + 12, document.documentElement.clientWidth - tip.offsetWidth - 4)) + "px";
  tip.style.top = (y > tip.offsetHeight + 16 ? y - tip.offsetHeight - 10 : y + 18) + "px";
}

/** Makes a legend's entry a switch, for the keyboard too. @param {Element} key @param {string} scheme */
function hidesScheme(key, scheme) {
  const toggle = () => {
    hiddenSchemes.delete(scheme) || hiddenSchemes.add(scheme);
    document.dispatchEvent(new Event("schemes"));
  };
  const show = () => key.setAttribute("aria-pressed", String(!hiddenSchemes.has(scheme)));
  key.setAttribute("role", "button");
  key.setAttribute("tabindex", "0");
  key.addEventListener("click", event => { event.stopPropagation(); toggle(); }, true);
  key.addEventListener("keydown", event => {
    if (event instanceof KeyboardEvent && (event.key === "Enter" || event.key === " ")) {
      event.preventDefault();
      toggle();
    }
  });
  document.addEventListener("schemes", show);
  show();
}

/** Hints follow the pointer, and the arrow keys step through them. @param {SVGSVGElement} svg */
function addHints(svg) {
  for (const title of svg.querySelectorAll("title")) {
    title.parentElement?.setAttribute("data-hint", title.textContent ?? "");
    title.remove();
  }
  let current = -1;
  svg.addEventListener("pointermove", event => {
    const hint = event.target instanceof Element && event.target.getAttribute("data-hint");
    hint ? showTip(hint, event.clientX, event.clientY) : tip.hidden = true;
  });
  svg.addEventListener("keydown", event => {
    const step = {ArrowRight: 1, ArrowLeft: -1}[event.key];
    const marks = [...svg.querySelectorAll("[data-hint]:not(.off *)")];
    if (!step || !marks.length) return;
    event.preventDefault();
    current = (Math.max(current, -step) + step + marks.length) % marks.length;
    const box = marks[current].getBoundingClientRect();
    showTip(marks[current].getAttribute("data-hint") ?? "", box.x + box.width / 2, box.y + box.height / 2);
  });
  svg.onpointerleave = svg.onblur = () => { tip.hidden = true; };
}

for (const figure of document.querySelectorAll("figure")) {
  const svg = figure.querySelector("svg");
  const save = figure.querySelector("button");
  if (!svg || !save) continue;
  const drawing = new XMLSerializer().serializeToString(svg);
  save.hidden = false;
  save.onclick = () => {
    const href = URL.createObjectURL(new Blob([drawing], {type: "image/svg+xml"}));
    Object.assign(make("a"), {href, download: figure.id + ".svg"}).click();
  };
  if (figure.id in pageData.curves) continue;
  svg.setAttribute("role", "group");
  svg.tabIndex = 0;
  addHints(svg);
  svg.querySelectorAll("[data-key]").forEach(key => hidesScheme(key, key.getAttribute("data-key") ?? ""));
}

document.addEventListener("schemes", () => {
  for (const series of document.querySelectorAll("[data-series]")) {
    series.classList.toggle("off", hiddenSchemes.has(series.getAttribute("data-series") ?? ""));
  }
});

document.querySelector("#round select")?.addEventListener("change", event => {
  const chosen = /** @type {HTMLSelectElement} */ (event.target).selectedIndex;
  document.querySelectorAll("#round .charts").forEach((charts, i) => charts.toggleAttribute("hidden", i !== chosen));
});
