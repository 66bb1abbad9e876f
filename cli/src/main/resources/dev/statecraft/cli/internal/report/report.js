// Draws the charts that ChartWriter.java describes. Words come from the markup, and go back only as text.
(() => {
  "use strict";

  const DAY = 86400;
  const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
  const DAY_STEPS = [1, 2, 7, 14, 30, 60, 90, 180, 365, 730, 1825, 3650, 9125, 18250, 36500, 365000];
  const CLOCK_STEPS = [1, 5, 15, 30, 60, 300, 900, 1800, 3600, 10800, 21600, 43200];
  const WHOLE_STEPS = Array.from({ length: 48 }, (_, i) => [1, 2, 5][i % 3] * 10 ** Math.floor(i / 3));

  const { charts, arrays } = JSON.parse(document.getElementById("numbers").textContent);
  const page = getComputedStyle(document.body);
  const font = `12px ${page.fontFamily}`;
  const colour = (style, name) => style.getPropertyValue(name).trim();

  function number(value, digits) {
    const rounded = Number(value.toPrecision(digits));
    const size = Math.abs(rounded);
    const [plain, scientific] = [String(rounded), rounded.toExponential().replace("e+", "e")];
    const brief = (size < 1e-4 || size >= 1e7) && scientific.length <= plain.length;
    return (brief ? scientific : plain).replace(/^-/, "−");
  }

  function date(seconds, step) {
    const day = new Date(Math.round(seconds) * 1000);
    const year = String(day.getUTCFullYear());
    const month = `${MONTHS[day.getUTCMonth()]} ${year}`;
    if (step >= 28 * DAY) return step >= 365 * DAY ? year : month;
    const clock = day.toISOString().slice(-13, -5).replace(/:00$/, "");
    return `${day.getUTCDate()} ${month}${step < DAY ? ` ${clock}` : ""}`;
  }

  // How an axis's values reach uPlot, which wants dates in seconds and has no ticks for extreme sizes.
  function describeAxis(axis, columns) {
    const size = columns.flat().reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    const extreme = size > 1e14 || (size > 0 && size < 1e-5);
    const power = Math.max(-300, Math.floor(Math.log10(size)));
    const unit = axis.scale === "date" ? 1 / DAY : extreme ? 10 ** power : 1;
    const timed = axis.scale === "date" && !columns.flat().every(Number.isInteger);
    const days = DAY_STEPS.map((step) => step * DAY);
    const steps = { whole: WHOLE_STEPS, date: timed ? [...CLOCK_STEPS, ...days] : days }[axis.scale];
    const write = (value, digits, step = steps?.[0]) => {
      if (axis.scale === "date") return date(value, step);
      if (axis.scale === "share") return `${number(100 * value, 3)}%`;
      return axis.scale === "log" ? number(10 ** (value * unit), 3) : number(value * unit, digits);
    };
    const convert = (value) => (value === null ? null : value / unit);
    return { ...axis, from: convert(axis.from), to: convert(axis.to), steps, convert, write };
  }

  function range(described, padding) {
    return (_, least, most) => {
      const [low, high] = [least ?? 0, most ?? 1];
      const flat = high - low <= 1e-12 * Math.abs(high);
      const single = described.scale === "date" ? DAY : described.scale === "whole" ? 1 : Math.abs(high) / 10 || 1;
      const room = flat ? single : (high - low) * padding;
      return [described.from ?? low - room, described.to ?? high + room];
    };
  }

  function axis(described, label, upright, narrowest) {
    const longest = (u, labels) => {
      u.ctx.font = font;
      return Math.max(0, ...(labels ?? []).map((text) => u.ctx.measureText(text ?? "").width));
    };
    const space = (u, _, least, most) => {
      if (upright) return 26;
      const ends = [least, most].map((value) => described.write(value, described.scale === "whole" ? 12 : 3));
      return Math.max(56, longest(u, ends) + 24);
    };
    return {
      show: described.scale !== "bare",
      ...(label && { label, labelFont: font, labelSize: 18 }),
      ...(described.steps && { incrs: described.steps }),
      ...(described.scale === "log" && { splits: logTicks }),
      font,
      space,
      gap: 3,
      size: upright ? (u, labels) => Math.max(narrowest, Math.ceil(longest(u, labels)) + 12) : 24,
      stroke: colour(page, "--muted"),
      grid: { stroke: colour(page, "--grid"), width: 1 },
      ticks: { stroke: colour(page, "--rule"), width: 1, size: 4 },
      values: (_u, ticks, _axis, _space, step) => ticks.map((tick) => described.write(tick, 14, step)),
    };
  }

  // Powers of ten, and three times those where there is room.
  function logTicks(_u, _axis, least, most, step) {
    const stride = Math.max(1, Math.ceil(step));
    const ticks = [];
    for (let power = Math.floor(least / stride) * stride; power <= most; power += stride) {
      ticks.push(...(step <= 0.5 ? [power, power + Math.log10(3)] : [power]));
    }
    return ticks.filter((tick) => tick >= least && tick <= most);
  }

  // uPlot wants one increasing x. It joins a line across undefined, and breaks it at null.
  function align(columns) {
    const shared = columns[0].x;
    const rises = shared.every((at, i) => i === 0 || at >= shared[i - 1]);
    if (rises && columns.every((column) => column.x === shared)) {
      return [shared, ...columns.map((column) => column.y)];
    }
    const points = columns.flatMap(({ x, y }, c) => x.map((at, i) => ({ at, c, value: y[i] })));
    const sorted = points.filter((point) => point.at !== null).sort((a, b) => a.at - b.at);
    const own = (c) => sorted.map((point) => (point.c === c ? point.value : undefined));
    return [sorted.map((point) => point.at), ...columns.map((_, c) => own(c))];
  }

  // Adds a shape for each value to one path, which uPlot then fills.
  const shapes = (add) => (u, index, first, last) => {
    const path = new Path2D();
    for (let i = first; i <= last; i++) {
      const value = u.data[index][i];
      if (value !== null && value !== undefined) {
        add(path, u.valToPos(u.data[0][i], "x", true), u.valToPos(value, "y", true), u);
      }
    }
    return { fill: path };
  };

  // The values in view for each pixel across. Crowded dots are smaller and paler, to hide less.
  const crowd = (u) => (u.series[0].idxs[1] - u.series[0].idxs[0]) / (u.bbox.width / uPlot.pxRatio);

  const dots = shapes((path, x, y, u) => {
    const radius = uPlot.pxRatio * (crowd(u) > 1.5 ? 1.2 : crowd(u) > 0.3 ? 1.8 : 2.6);
    path.moveTo(x + radius, y);
    path.arc(x, y, radius, 0, 2 * Math.PI);
  });

  const rug = shapes((path, x, _, { bbox }) => {
    const pixel = uPlot.pxRatio;
    path.rect(x - pixel, bbox.top + bbox.height - 7 * pixel, 2 * pixel, 7 * pixel);
  });

  function style(mark, ink) {
    switch (mark) {
      case "line": return { stroke: ink, width: 1.75 };
      case "thin": return { stroke: `${ink}b3`, width: 1 };
      case "dashed": return { stroke: ink, width: 2, dash: [6, 4] };
      case "points": return { fill: (u) => (crowd(u) > 1.5 ? `${ink.slice(0, 7)}73` : ink), width: 0, paths: dots };
      case "rug": return { fill: ink, width: 0, paths: rug, auto: false };
      case "bins": return { fill: ink, stroke: ink, width: 1, paths: uPlot.paths.stepped({ align: 1 }) };
      default: return { stroke: "transparent", width: 1 };
    }
  }

  // Writes the values under the pointer along the top of the chart.
  function readout(figure, layers, x, y) {
    const line = document.createElement("p");
    line.className = "readout";
    figure.querySelector(".plot").append(line);
    return (u) => {
      const at = u.cursor.idx;
      const parts = at === null || at === undefined ? [] : layers.flatMap(({ label, mark, slots }) => {
        const values = slots.map((slot) => u.data[slot][at]);
        if (values.some((value) => value === null || value === undefined)) return [];
        if (mark === "rug") return [label];
        const stacked = mark === "band" && y.scale === "share";
        const shown = stacked ? [values[1] - values[0]] : values;
        return [`${label}: ${shown.map((value) => y.write(value, 6)).join(" to ")}`];
      });
      line.textContent = parts.length ? [x.write(u.data[0][at], 12), ...parts].join(" · ") : "";
    };
  }

  // A line or a band at a single time would have no width.
  function widen(layer) {
    if (arrays[layer.x].length !== 1 || ["points", "rug"].includes(layer.mark)) return;
    const [[at], [y], [upper]] = [arrays[layer.x], arrays[layer.y], arrays[layer.upper]];
    layer.x = arrays.push([at - 0.5, at + 0.5]) - 1;
    layer.y = arrays.push([y, y]) - 1;
    layer.upper = arrays.push([upper, upper]) - 1;
  }

  function draw(figure, chart) {
    chart.layers.forEach(widen);
    const box = figure.querySelector(".plot");
    const keys = figure.querySelectorAll(".key li");
    const wide = figure.classList.contains("wide");
    const x = describeAxis(chart.x, chart.layers.map((layer) => arrays[layer.x]));
    const y = describeAxis(chart.y, chart.layers.flatMap((layer) => [arrays[layer.y], arrays[layer.upper]]));
    const converted = new Map(chart.layers.map((layer) => [layer.x, arrays[layer.x].map(x.convert)]));
    const columns = [];
    const series = [{}];
    const bands = [];
    const layers = chart.layers.map((layer, i) => {
      const ink = colour(getComputedStyle(keys[i]), "--ink");
      const slots = (layer.mark === "band" ? [layer.y, layer.upper] : [layer.y]).map((index) => {
        columns.push({ x: converted.get(layer.x), y: arrays[index].map(y.convert) });
        return series.push({ points: { show: false }, pxAlign: 0, ...style(layer.mark, ink) }) - 1;
      });
      if (layer.mark === "band") bands.push({ series: [slots[1], slots[0]], fill: ink });
      return { label: keys[i].textContent, mark: layer.mark, slots };
    });
    const size = () => ({ width: box.clientWidth, height: box.clientHeight });
    const margin = figure.classList.contains("square") ? 0.04 : wide ? 0.008 : 0;
    const options = {
      ...size(),
      series,
      bands,
      padding: [8, 18, 0, y.scale === "bare" ? 18 : 0],
      legend: { show: false },
      cursor: { show: wide, y: false, points: { show: false } },
      tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
      scales: { x: { time: x.scale === "date", range: range(x, margin) }, y: { range: range(y, 0.05) } },
      axes: [axis(x, box.dataset.x, false), axis(y, box.dataset.y, true, wide ? 48 : 34)],
      hooks: wide ? { setCursor: [readout(figure, layers, x, y)] } : {},
    };
    const plot = new uPlot(options, align(columns), box);
    const fit = () => {
      const { width, height } = size();
      if (width > 0 && (width !== plot.width || height !== plot.height)) plot.setSize({ width, height });
    };
    new ResizeObserver(fit).observe(box);
    matchMedia("print").addEventListener("change", fit);
  }

  document.querySelectorAll("figure").forEach((figure, i) => {
    try {
      draw(figure, charts[i]);
    } catch (fault) {
      // One chart's failure must not cost the others.
      figure.querySelector(".plot").textContent = "This chart could not be drawn.";
      console.error(fault);
    }
  });

  // Paper has nothing to click on.
  const folded = () => document.querySelectorAll("details:not([open]):not(.screen)");
  addEventListener("beforeprint", () => {
    const opened = folded();
    opened.forEach((details) => (details.open = true));
    addEventListener("afterprint", () => opened.forEach((details) => (details.open = false)), { once: true });
  });
})();
