// @ts-check
// The map over time. Every series of values runs by window, and within a window by region.
{
  const map = pageData.map;
  const part = (/** @type {string} */ name) => /** @type {any} */ (document.getElementById("map-" + name));
  const svg = part("drawing").querySelector("svg");
  const land = svg.querySelector("[data-part=land]");
  const areas = [...svg.querySelectorAll("[data-region]")];
  const crosses = [...svg.querySelectorAll("[data-outage]")];
  const count = map.regions.length;
  const percent = (/** @type {number | null} */ share) => share == null ? NaN : 100 * share;

  /** @type {{key: string, title: string, unit: string, of: (scheme: any, at: number) => number}[]} */
  const metrics = [
    {key: "load", title: "load", unit: "requests per cache and round",
      of: (_, at) => map.requests[at] / map.regions[at % count].caches / map.windows[Math.floor(at / count)].rounds},
    {key: "unmatched", title: "unmatched share", unit: "%", of: (scheme, at) => percent(scheme.unmatched[at] / map.requests[at])},
    {key: "latency", title: "mean latency", unit: "s", of: (scheme, at) => scheme.latency[at] ?? NaN},
    {key: "late", title: "missed deadlines", unit: "%", of: (scheme, at) => percent(scheme.late[at])},
    {key: "uncovered", title: "uncovered share", unit: "%", of: (scheme, at) => percent((scheme.uncovered?.[at] ?? 0) / map.requests[at])},
  ].filter(({key}) => key === "load" || map.schemes.some(scheme => scheme[key]));

  let scale = {colors: map.heat, low: 0, high: 1};
  let day, timer, magnified = 1;

  const metric = () => metrics[part("metric").selectedIndex];
  const now = () => Number(part("time").value);
  const region = () => part("region").selectedIndex;
  const scheme = () => map.schemes[part("scheme").selectedIndex];
  const other = () => metric().key === "load" ? undefined : map.schemes[part("other").selectedIndex - 1];
  const unit = () => other() && metric().unit === "%" ? "percentage points" : metric().unit;

  /** The value that the map shows, by a series' index. @returns {(at: number) => number} */
  function shown() {
    const [{of}, first, second] = [metric(), scheme(), other()];
    return at => of(first, at) - (second ? of(second, at) : 0);
  }

  /** One scale serves the whole run. Outliers take its last colors, so that they do not wash out the rest. */
  function rescale() {
    const value = shown();
    const values = Float64Array.from(map.requests, (_, at) => value(at)).filter(Number.isFinite).sort();
    const [low, high] = [0.02, 0.995].map(share => values[Math.round(share * (values.length - 1))] ?? 0);
    const widest = Math.max(-low, high) || 1;
    scale = other() ? {colors: map.blueToRed, low: -widest, high: widest} : {colors: map.heat, low, high: Math.max(high, map.leastRatio * low) || 1};
    const bar = make("div", "", "bar");
    scale.colors.forEach((color, step) => {
      const edge = scale.low + (scale.high - scale.low) * step / scale.colors.length;
      const cell = bar.appendChild(make("div"));
      cell.style.borderTopColor = color;
      cell.append(make("span", step ? amount(Number(edge.toPrecision(3))) : ""));
    });
    const whose = metric().key === "load" ? "" : " of " + scheme().name + (other() ? " minus " + other().name : "");
    const overloaded = /late/.test(metric().key) && [scheme(), other()].some(one => map.overloaded.includes(one?.name));
    part("scale").replaceChildren(bar, make("p", `${metric().title}${whose} (${unit()}). Gray: no request.`
      + (overloaded ? " The link is overloaded, so this only grows with time." : "")));
    part("scheme").disabled = part("other").disabled = metric().key === "load";
  }

  function paint() {
    const value = shown();
    const values = map.regions.map((_, i) => value(now() * count + i));
    areas.forEach((area, i) => {
      const step = Math.floor((values[i] - scale.low) / (scale.high - scale.low) * scale.colors.length);
      area.setAttribute("fill", scale.colors[Math.max(0, Math.min(scale.colors.length - 1, step))] ?? map.noValue);
      area.setAttribute("data-hint", `${map.regions[i].label}: ${Number.isFinite(values[i]) ? amount(values[i]) + " " + unit() : "no request"}`);
      crosses[i].setAttribute("visibility", map.down?.[now() * count + i] > 0 ? "visible" : "hidden");
    });
    part("when").textContent = map.windows[now()].label;
    part("time").setAttribute("aria-valuetext", map.windows[now()].label);
    const worst = [...values.keys()].filter(i => Number.isFinite(values[i])).sort((a, b) => values[b] - values[a]).slice(0, 3);
    part("worst").replaceChildren(...worst.map(i => button(map.regions[i].label, () => choose(i))));
    return worst[0] ?? 0;
  }

  /** The chosen region in the current window, under every scheme. */
  function tabulate() {
    const at = now() * count + region();
    const down = map.down?.[at] > 0 ? `, ${amount(100 * map.down[at])} % of them down` : "";
    part("facts").textContent = `${amount(map.requests[at])} requests at ${amount(map.regions[region()].caches)} caches${down}`;
    const hasLink = map.schemes.some(one => one.link);
    const row = (/** @type {string} */ tag, /** @type {string[]} */ cells) => {
      const line = make("tr");
      line.append(...cells.map(cell => make(tag, cell)));
      return line;
    };
    part("values").replaceChildren(
      row("th", ["scheme", ...metrics.slice(1).map(({title, unit}) => `${title} (${unit})`), ...hasLink ? ["busiest link (%)", "its queue (s)"] : []]),
      ...map.schemes.map(one => row("td", [one.name, ...metrics.slice(1).map(({of}) => amount(of(one, at))),
        ...hasLink ? [amount(percent(one.link?.[now()] ?? 0)), amount(one.backlog[now()])] : []])));
  }

  /** The chosen region over the whole run. A click moves the slider there. */
  function drawDay() {
    const x = map.windows.map(window => window.x);
    const over = (/** @type {(at: number) => number} */ value) =>
      x.map((_, i) => value(i * count + region())).map(y => Number.isFinite(y) ? y : null);
    const series = metric().key === "load" || other()
      ? [{name: other() ? scheme().name + " minus " + other().name : "load", color: "#4A5B70", dashes: "", x, y: over(shown())}]
      : map.schemes.map(one => ({name: one.name, color: one.color, dashes: one.dashes, x, y: over(at => metric().of(one, at))}));
    const chosen = Math.max(...(series[part("scheme").selectedIndex] ?? series[0]).y);
    series.forEach(curve => curve.runsOff = chosen > 0 && Math.max(...curve.y) > 5 * chosen);
    day?.remove();
    day = timeChart(part("day"), {x: map.x, y: `${map.regions[region()].label}: ${metric().title} (${unit()})`, series}, {draw: [chart => {
      const left = chart.valToPos(x[now()], "x", true);
      chart.ctx.fillStyle = "#1c243033";
      if (left >= chart.bbox.left) chart.ctx.fillRect(left - 2, chart.bbox.top, 4, chart.bbox.height);
    }]});
    day.chart.over.onclick = () => moveTo(day.chart.cursor.idx ?? now());
  }

  /** Magnifies the land around the chosen region; the signs on it keep their size. */
  function magnify() {
    const box = crosses[region()].getBBox();
    const view = svg.viewBox.baseVal;
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    land.setAttribute("transform", magnified > 1 ? `translate(${view.width / 2} ${view.height / 2 - 16}) scale(${magnified}) translate(${-x} ${-y})` : "");
    svg.style.setProperty("--shrink", 1 / magnified);
    const ruler = svg.querySelector("[data-meters]");
    const meters = ruler.getAttribute("data-meters") / magnified;
    ruler.querySelector("text").textContent = (meters >= 1000 ? amount(meters / 1000) + " km" : amount(meters) + " m") + "; north is up";
  }

  /** @param {number} chosen */
  function choose(chosen) {
    part("region").selectedIndex = chosen;
    areas.forEach((area, i) => area.classList.toggle("chosen", i === chosen));
    land.insertBefore(areas[chosen], land.children[count]);
    tabulate();
    drawDay();
    magnify();
  }

  /** @param {number} window */
  function moveTo(window) {
    part("time").value = window;
    paint();
    tabulate();
    day.chart.redraw(false);
  }

  /** @param {boolean} plays */
  function play(plays) {
    clearInterval(timer);
    const last = map.windows.length - 1;
    timer = plays && setInterval(() => now() < last ? moveTo(now() + 1) : play(false), Math.max(80, Math.min(500, 12000 / last)));
    part("play").textContent = plays ? "Pause" : "Play";
    if (plays && now() === last) moveTo(0);
  }

  const offer = (/** @type {string} */ name, /** @type {string[]} */ labels) => part(name).append(...labels.map(label => make("option", label)));
  offer("metric", metrics.map(({title}) => title));
  offer("scheme", map.schemes.map(({name}) => name));
  offer("other", ["nothing", ...map.schemes.map(({name}) => name)]);
  offer("region", map.regions.map(({label}) => label));
  part("metric").selectedIndex = metrics.findIndex(({key}) => key === map.metric);
  Object.assign(part("time"), {max: map.windows.length - 1, value: map.window, oninput: () => moveTo(now())});
  part("metric").onchange = part("scheme").onchange = part("other").onchange = () => { rescale(); paint(); drawDay(); };
  part("region").onchange = () => choose(region());
  part("play").onclick = () => play(!timer);
  part("closer").onclick = () => { magnified = Math.min(8, magnified * 2); magnify(); };
  part("farther").onclick = () => { magnified = Math.max(1, magnified / 2); magnify(); };
  areas.forEach((area, i) => area.addEventListener("click", () => choose(i)));
  svg.setAttribute("aria-label", "Map of the clusters. The list beside it has the same values.");
  addHints(svg);
  document.getElementById("map")?.removeAttribute("hidden");
  rescale();
  choose(paint());
}
