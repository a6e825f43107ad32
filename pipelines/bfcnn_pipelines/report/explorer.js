"use strict";
// Plots the recorded species of one iteration. Names from the data only ever go in as text.
const COLOURS = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9"];
const DASHES = [["solid", ""], ["dashed", "7 4"], ["dotted", "2 3"]];
const EMPTY = "No species is ticked, or none moves in this iteration.";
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
  const phases = [...new Set(data.modules.flatMap((each) => each.phases))], chosen = new Set();
  let span = null, timeAt = null, dragStart = null;

  const recorded = (id) => id in trace().values;
  const plotted = () => [...chosen].filter(recorded);
  const whole = () => [trace().time[0], trace().time.at(-1)];
  const points = (id) => {
    const [at, values] = trace().values[id];
    return at.map((i, n) => [trace().time[i], values[n]]);
  };
  const pulse = (id) => {
    const high = recorded(id) ? points(id).filter(([, value]) => value > data.high) : [];
    const sample = trace().time[1] - trace().time[0];
    return high.length ? [high[0][0] - sample, high.at(-1)[0]] : [];
  };
  const look = (n) => [COLOURS[n % COLOURS.length], ...DASHES[Math.floor(n / COLOURS.length) % DASHES.length]];

  function draw() {
    svg.replaceChildren();
    const { width, height } = svg.getBoundingClientRect();
    const right = width - MARGIN.right, bottom = height - MARGIN.bottom;
    const [from, to] = span ?? whole();
    const lines = plotted().map(points);
    const seen = lines.flatMap((line) => line.filter(
      (_, n) => (line[n + 1] ?? line[n])[0] >= from && (line[n - 1] ?? line[n])[0] <= to));
    const peak = 1.05 * seen.reduce((most, [, value]) => Math.max(most, value), lines.length ? 1e-6 : 1);
    const x = (t) => MARGIN.left + ((t - from) / (to - from)) * (right - MARGIN.left);
    const y = (value) => bottom - (value / peak) * (bottom - MARGIN.top);
    timeAt = (pixel) => from + ((pixel - MARGIN.left) / (right - MARGIN.left)) * (to - from);

    const labelled = [];
    for (const id of new Set([...module().phases, ...phases])) {
      const [start, end] = pulse(id).map((t) => x(Math.min(to, Math.max(from, t))));
      if (!(end > start)) continue;
      const fill = module().phases.includes(id) ? "#dcebf5" : "#f1f1f1", middle = (start + end) / 2;
      add(svg, "rect", { x: start, y: MARGIN.top, width: end - start, height: bottom - MARGIN.top, fill });
      if (labelled.some((other) => Math.abs(middle - other) < 30)) continue;
      labelled.push(middle);
      add(svg, "text", { x: middle, y: 15, "text-anchor": "middle", class: "phase" }, data.species[id].label);
    }
    const plot = add(svg, "g");
    if (!lines.length) add(svg, "text", { x: width / 2, y: height / 2, "text-anchor": "middle" }, EMPTY);
    lines.forEach((line, n) => {
      const [stroke, , dashes] = look(n);
      const path = add(plot, "polyline", {
        points: line.map(([t, value]) => `${x(t)},${y(value)}`).join(" "),
        fill: "none", stroke, "stroke-width": 2, "stroke-dasharray": dashes,
      });
      add(path, "title", {}, data.species[plotted()[n]].name);
    });
    add(svg, "rect", { width: MARGIN.left, y: MARGIN.top - 4, height, fill: "white" });
    add(svg, "rect", { x: right, y: MARGIN.top - 4, width: MARGIN.right, height, fill: "white" });
    add(svg, "path", { d: `M${MARGIN.left},${MARGIN.top}V${bottom}H${right}`, fill: "none", stroke: "#333" });
    for (const t of ticks(from, to, width / 110))
      add(svg, "text", { x: x(t), y: bottom + 16, "text-anchor": "middle", class: "time" }, t);
    for (const value of ticks(0, peak, 6))
      add(svg, "text", { x: MARGIN.left - 5, y: y(value) + 4, "text-anchor": "end" }, value);
    add(svg, "text", { x: (MARGIN.left + right) / 2, y: height - 6, "text-anchor": "middle" }, "time (s)");
    const turned = `translate(11,${(MARGIN.top + bottom) / 2}) rotate(-90)`;
    add(svg, "text", { transform: turned, "text-anchor": "middle" }, "concentration (µM)");
  }

  function checkbox(parent, id, text) {
    const label = add(parent, "label", { title: data.species[id].name });
    const box = add(label, "input", { type: "checkbox", value: id });
    box.checked = chosen.has(id);
    box.onchange = () => {
      chosen.has(id) ? chosen.delete(id) : chosen.add(id);
      refresh();
      parent.querySelector(`[value="${id}"]`)?.focus({ preventScroll: true });
    };
    return add(label, "span", {}, text);
  }

  function listReactions() {
    const list = part(".reactions");
    const colours = new Map(plotted().map((id, n) => [data.species[id].label, look(n)[0]]));
    const changesCurve = ([, , changed]) => changed.some((id) => chosen.has(id));
    const write = (parent, [equation, k]) => {
      const line = add(parent, "div", { class: "reaction" });
      for (const word of equation.split(/( )/)) {
        if (colours.has(word)) add(line, "b", { style: `border-color: ${colours.get(word)}` }, word);
        else line.append(word);
      }
      add(line, "small", {}, ` k\u00a0=\u00a0${k}`);
    };
    list.replaceChildren();
    for (const { title, phase, turn, count, reactions } of module().steps) {
      if (turn.length && !turn.some((id) => pulse(id).length)) continue;
      add(list, "h4", {}, title);
      if (phase) add(list, "p", { class: "hint" }, `${phase} is a further catalyst of each.`);
      const shown = reactions.filter(changesCurve), others = reactions.filter((r) => !changesCurve(r));
      shown.forEach((reaction) => write(list, reaction));
      if (count === shown.length) continue;
      const more = `${(count - shown.length).toLocaleString("en")} ${shown.length ? "more " : ""}`;
      if (count > reactions.length) {
        add(list, "p", { class: "hint" }, `This step has ${more}reactions, too many to list.`);
        continue;
      }
      const rest = add(list, "details");
      add(rest, "summary", {}, `${more}that change no plotted species`);
      others.forEach((reaction) => write(rest, reaction));
    }
  }

  function refresh() {
    part(".chosen").replaceChildren();
    part(".choices").replaceChildren();
    plotted().forEach((id, n) => {
      const [colour, style] = look(n), { label, name } = data.species[id];
      const text = checkbox(part(".chosen"), id, `${label}: ${name}`);
      text.before(add(text, "i", { style: `border-top: 3px ${style} ${colour}` }));
    });
    for (const id of module().species.filter(recorded)) checkbox(part(".choices"), id, data.species[id].label);
    listReactions();
    draw();
  }

  function zoom(range) {
    span = range;
    draw();
  }

  function choose() {
    if (!part(".keep").checked) {
      chosen.clear();
      trace().acting[part(".module").value].forEach((id) => chosen.add(id));
    }
    part(".description").textContent = module().description;
    part(".zoom").disabled = !module().phases.length;
    span = null;
    refresh();
  }

  for (const iteration of Object.keys(data.iterations)) add(part(".iteration"), "option", {}, iteration);
  data.modules.forEach(({ title }, n) => add(part(".module"), "option", { value: n }, title));
  part(".iteration").value = data.opening.iteration;
  part(".module").value = data.opening.module;
  part(".iteration").onchange = part(".module").onchange = choose;
  part(".reset").onclick = () => zoom(null);
  part(".zoom").onclick = () => {
    const [start, end] = whole(), times = module().phases.flatMap(pulse), pad = (end - start) / 40;
    zoom(times.length ? [Math.max(start, Math.min(...times) - pad), Math.min(end, Math.max(...times) + pad)] : null);
  };
  const pixel = (event) => event.clientX - svg.getBoundingClientRect().left;
  svg.onpointerdown = (event) => { dragStart = pixel(event); };
  svg.onpointerup = (event) => {
    const ends = [dragStart ?? pixel(event), pixel(event)].sort((a, b) => a - b);
    dragStart = null;
    if (ends[1] - ends[0] > 8) zoom(ends.map(timeAt));
  };
  choose();
  new ResizeObserver(draw).observe(root);
}

document.querySelectorAll(".explorer").forEach(explore);
