// @ts-check
// Charts over time, drawn by uPlot from the series that the SVG files have. They share one zoom.

/**
 * @typedef {{name: string, color: string, dashes: string, runsOff?: boolean,
 *     x: number[], y: (number | null)[], high?: (number | null)[] | null}} Curve
 * @typedef {{x: string, y: string, series: Curve[]}} Curves
 */

/** @type {Set<any>} */
const timeCharts = new Set();
const wholeRun = [Infinity, -Infinity];
let shownTime = wholeRun;

/** @param {number} from @param {number} to */
function zoomTo(from, to) {
  const whole = wholeRun[1] - wholeRun[0];
  const span = Math.min(whole, Math.max(to - from, whole / 200));
  const start = Math.max(wholeRun[0], Math.min((from + to - span) / 2, wholeRun[1] - span));
  shownTime = [start, start + span];
  timeCharts.forEach(chart => chart.setScale("x", {min: shownTime[0], max: shownTime[1]}));
}

/** @param {number} factor @param {number} middle */
function zoomBy(factor, middle = (shownTime[0] + shownTime[1]) / 2) {
  const half = (shownTime[1] - shownTime[0]) / factor / 2;
  zoomTo(middle - half, middle + half);
}

/** The arrows move the cursor, + and - zoom, and Escape shows all. @param {any} chart @param {KeyboardEvent} event */
function onChartKey(chart, event) {
  const times = chart.data[0];
  const step = {ArrowRight: 1, ArrowLeft: -1, "+": 0, "=": 0, "-": 0, Escape: 0}[event.key];
  if (step === undefined || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const from = chart.cursor.idx ?? chart.valToIdx((shownTime[0] + shownTime[1]) / 2);
  const time = times[Math.max(0, Math.min(times.length - 1, from + step))];
  if (event.key === "Escape") {
    zoomTo(wholeRun[0], wholeRun[1]);
  } else if (step === 0 || time < shownTime[0] || time > shownTime[1]) {
    zoomBy(step ? 1 : event.key === "-" ? 0.5 : 2, time);
  }
  queueMicrotask(() => chart.setCursor({left: chart.valToPos(time, "x"), top: 10}, true, true));
}

/**
 * @param {HTMLElement} host @param {Curves} curves @param {object} hooks uPlot's
 * @returns {{chart: any, remove: () => void}}
 */
function timeChart(host, curves, hooks = {}) {
  const banded = curves.series.filter(curve => curve.high);
  const data = uPlot.join([...curves.series.map(c => [c.x, c.y]), ...banded.map(c => [c.x, c.high])]);
  const all = [...curves.series, ...banded];
  wholeRun[0] = Math.min(wholeRun[0], data[0][0]);
  wholeRun[1] = Math.max(wholeRun[1], data[0][data[0].length - 1]);
  // A scheme that would flatten the others sets the scale only when it is alone.
  const setsScale = (/** @type {Curve} */ curve) =>
    !curve.runsOff || curves.series.every(other => other.runsOff || hiddenSchemes.has(other.name));
  const headroom = () => all.some(curve => !setsScale(curve) && !hiddenSchemes.has(curve.name)) ? 1.5 : 1.05;
  const axis = {stroke: "#566170", font: "12px system-ui, sans-serif", grid: {stroke: "#e4e7ec", width: 1}, ticks: {show: false}};
  host.append(make("p", curves.y, "axis"));
  const chart = new uPlot({
    width: host.clientWidth,
    height: 250,
    scales: {
      x: {time: false, range: () => shownTime[1] > shownTime[0] ? [...shownTime] : [shownTime[0] - 1, shownTime[0] + 1]},
      y: {range: (_, low, high) => [Math.min(0, low ?? 0) * 1.05, high > 0 ? high * headroom() : low < 0 ? 0 : 1]},
    },
    axes: [{...axis, size: 26, label: curves.x, labelSize: 18, labelFont: axis.font}, {...axis, size: 54, values: (_, ticks) => ticks.map(amount)}],
    series: [{label: "time", value: (_, time) => amount(time)}, ...all.map((curve, i) => ({
      label: curve.name,
      show: !hiddenSchemes.has(curve.name),
      auto: setsScale(curve),
      value: (_, value) => amount(value),
      ...i < curves.series.length
        ? {stroke: curve.color, width: 1.7, dash: curve.dashes.split(" ").filter(Boolean).map(d => d * devicePixelRatio), points: {space: 30}}
        : {stroke: "transparent", class: "band", points: {show: false}},
    }))],
    bands: banded.map((curve, i) => ({series: [curves.series.length + 1 + i, curves.series.indexOf(curve) + 1], fill: curve.color + "24"})),
    cursor: {y: false, drag: {setScale: false}, sync: {key: "time", filters: {pub: type => type === "mousemove" || type === "mouseleave"}}},
    hooks: {...hooks, setSelect: [self => {
      const {left, width} = self.select;
      if (width < 4) return;
      self.setSelect({left: 0, width: 0}, false);
      zoomTo(self.posToVal(left, "x"), self.posToVal(left + width, "x"));
    }]},
  }, data, host);
  Object.assign(chart.over, {
    tabIndex: 0,
    ariaLabel: curves.y + " over time. The arrow keys move, and plus and minus zoom.",
    onkeydown: event => onChartKey(chart, event),
    ondblclick: () => zoomTo(wholeRun[0], wholeRun[1]),
  });
  const rows = chart.root.querySelectorAll(".u-series");
  curves.series.forEach((curve, i) => hidesScheme(rows[i + 1], curve.name));
  const onSchemes = () => all.forEach((curve, i) => {
    chart.series[i + 1].auto = setsScale(curve);
    chart.setSeries(i + 1, {show: !hiddenSchemes.has(curve.name)});
  });
  document.addEventListener("schemes", onSchemes);
  const sizes = new ResizeObserver(() => host.clientWidth !== chart.width && chart.setSize({width: host.clientWidth, height: 250}));
  sizes.observe(host);
  timeCharts.add(chart);
  return {chart, remove() {
    document.removeEventListener("schemes", onSchemes);
    sizes.disconnect();
    timeCharts.delete(chart);
    chart.destroy();
    host.replaceChildren();
  }};
}

for (const [name, curves] of Object.entries(pageData.curves)) {
  const figure = /** @type {HTMLElement} */ (document.getElementById(name));
  const live = make("div", "", "live");
  const host = make("div");
  live.append(make("h3", curves.title), host, make("p", curves.caption + " Drag to zoom.", "caption"));
  figure.classList.add("has-live");
  figure.prepend(live);
  figure.querySelector(".tools")?.append(button("Zoom in", () => zoomBy(2)), button("Zoom out", () => zoomBy(0.5)));
  timeChart(host, curves);
}
