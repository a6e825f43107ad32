"use strict";
// Plots the recorded species of one iteration. Names from the data only ever go in as text.
const COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9"];
const DASHES = [["solid", ""], ["dashed", "7 4"], ["dotted", "2 3"]];
const MARGIN = { left: 58, right: 10, top: 22, bottom: 42 };

function add(parent, tag, attributes = {}, text = "") {
  const node = document.createElementNS(parent.namespaceURI, tag);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
  node.textContent = text;
  return parent.appendChild(node);
}

function ticks(low, high, count) {
  const rough = (high - low) / count, power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
  const values = [];
  for (let n = Math.ceil(low / step); n * step <= high; n++) values.push(+(n * step).toPrecision(10));
  return values;
}

function explore(root) {
  const part = (selector) => root.querySelector(selector);
  const data = JSON.parse(part("script").textContent), svg = part("svg");
  const trace = () => data.iterations[part(".iteration").value];
  const module = () => data.modules[part(".module").value];
  const chosen = new Set();
  let span = null, timeAt = null, dragStart = null;

  const points = (id) => {
    const [at, values] = trace().values[id];
    return at.map((i, n) => [trace().time[i], values[n]]);
  };
  const pulse = (id) => {
    const high = points(id).filter(([, value]) => value > 0.3);
    const sample = trace().time[1] - trace().time[0];
    return high.length ? [high[0][0] - sample, high.at(-1)[0]] : [];
  };
  const look = (n) => [COLOURS[n % COLOURS.length], ...DASHES[Math.floor(n / COLOURS.length) % DASHES.length]];

  function draw() {
    svg.replaceChildren();
    const { width, height } = svg.getBoundingClientRect();
    const right = width - MARGIN.right, bottom = height - MARGIN.bottom;
    const [from, to] = span ?? [trace().time[0], trace().time.at(-1)];
    const lines = [...chosen].map(points);
    const seen = lines.flatMap((line) => line.filter(
      (_, n) => (line[n + 1] ?? line[n])[0] >= from && (line[n - 1] ?? line[n])[0] <= to));
    const peak = 1.05 * seen.reduce((most, [, value]) => Math.max(most, value), 1e-6);
    const x = (t) => MARGIN.left + ((t - from) / (to - from)) * (right - MARGIN.left);
    const y = (value) => bottom - (value / peak) * (bottom - MARGIN.top);
    timeAt = (pixel) => from + ((pixel - MARGIN.left) / (right - MARGIN.left)) * (to - from);

    let labelled = -Infinity;
    for (const id of data.phases) {
      const [start, end] = pulse(id).map((t) => x(Math.min(to, Math.max(from, t))));
      if (!(end > start)) continue;
      const fill = module().phases.includes(id) ? "#dcebf5" : "#f1f1f1", middle = (start + end) / 2;
      add(svg, "rect", { x: start, y: MARGIN.top, width: end - start, height: bottom - MARGIN.top, fill });
      if (middle - labelled < 28) continue;
      add(svg, "text", { x: (labelled = middle), y: 15, "text-anchor": "middle" }, id);
    }
    const plot = add(svg, "g");
    lines.forEach((line, n) => {
      const [stroke, , dashes] = look(n);
      const path = add(plot, "polyline", {
        points: line.map(([t, value]) => `${x(t)},${y(value)}`).join(" "),
        fill: "none", stroke, "stroke-width": 2, "stroke-dasharray": dashes,
      });
      add(path, "title", {}, data.names[[...chosen][n]]);
    });
    add(svg, "rect", { width: MARGIN.left, y: MARGIN.top - 4, height, fill: "white" });
    add(svg, "rect", { x: right, y: MARGIN.top - 4, width: MARGIN.right, height, fill: "white" });
    add(svg, "path", { d: `M${MARGIN.left},${MARGIN.top}V${bottom}H${right}`, fill: "none", stroke: "#333" });
    for (const t of ticks(from, to, width / 110))
      add(svg, "text", { x: x(t), y: bottom + 16, "text-anchor": "middle" }, t);
    for (const value of ticks(0, peak, 6))
      add(svg, "text", { x: MARGIN.left - 5, y: y(value) + 4, "text-anchor": "end" }, value);
    add(svg, "text", { x: (MARGIN.left + right) / 2, y: height - 6, "text-anchor": "middle" }, "time (s)");
    const turned = `translate(11,${(MARGIN.top + bottom) / 2}) rotate(-90)`;
    add(svg, "text", { transform: turned, "text-anchor": "middle" }, "concentration (µM)");
  }

  function checkbox(parent, id, text) {
    const label = add(parent, "label", { title: data.names[id] });
    const box = add(label, "input", { type: "checkbox" });
    box.checked = chosen.has(id);
    box.onchange = () => { chosen.has(id) ? chosen.delete(id) : chosen.add(id); refresh(); };
    return add(label, "span", {}, text);
  }

  function refresh() {
    part(".chosen").replaceChildren();
    part(".choices").replaceChildren();
    [...chosen].forEach((id, n) => {
      const [colour, style] = look(n), text = checkbox(part(".chosen"), id, `${id}: ${data.names[id]}`);
      text.before(add(text, "i", { style: `border-top: 3px ${style} ${colour}` }));
    });
    for (const id of module().species) checkbox(part(".choices"), id, id);
    draw();
  }

  function zoom(range) {
    span = range;
    draw();
  }

  for (const iteration of Object.keys(data.iterations)) add(part(".iteration"), "option", {}, iteration);
  data.modules.forEach(({ title }, n) => add(part(".module"), "option", { value: n }, title));
  part(".module").value = data.modules.findIndex(({ title }) => title.startsWith("Sigmoid"));
  module().species.filter((_, n, all) => n % Math.ceil(all.length / 5) === 0).forEach((id) => chosen.add(id));
  part(".iteration").onchange = part(".reset").onclick = () => zoom(null);
  part(".module").onchange = refresh;
  part(".zoom").onclick = () => {
    const times = module().phases.flatMap(pulse), pad = (trace().time.at(-1) - trace().time[0]) / 60;
    zoom(times.length ? [Math.min(...times) - pad, Math.max(...times) + pad] : null);
  };
  const pixel = (event) => event.clientX - svg.getBoundingClientRect().left;
  svg.onpointerdown = (event) => { dragStart = pixel(event); };
  svg.onpointerup = (event) => {
    const ends = [dragStart ?? pixel(event), pixel(event)].sort((a, b) => a - b);
    dragStart = null;
    if (ends[1] - ends[0] > 8) zoom(ends.map(timeAt));
  };
  refresh();
  new ResizeObserver(draw).observe(root);
}

document.querySelectorAll(".explorer").forEach(explore);
