"use strict";

const ROWS_WORTH_A_FILTER = 15;
const short = (value) => Number(value.toPrecision(4)).toString();

// Numbers sort as numbers, and empty cells go last in both directions.
function sortBy(heading) {
  const body = heading.closest("table").tBodies[0];
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const words = new Intl.Collator("en", { numeric: true });
  const keyed = [...body.rows].map((row) => {
    const text = row.cells[heading.cellIndex].textContent;
    return { row, text, number: parseFloat(text.replace(/^</, "")) };
  });
  keyed.sort((a, b) =>
    (a.text === "") - (b.text === "") || sign * (a.number - b.number || words.compare(a.text, b.text)));
  for (const { row } of keyed) body.append(row);
}

function addFilter(table) {
  const input = Object.assign(document.createElement("input"), {
    type: "search", placeholder: "Filter rows, such as: slack ga", ariaLabel: "Filter rows",
  });
  input.addEventListener("input", () => {
    const wanted = input.value.toLowerCase().split(/\s+/);
    for (const row of table.tBodies[0].rows) {
      const text = [...row.cells].map((cell) => cell.textContent.toLowerCase()).join(" ");
      row.hidden = !wanted.every((word) => text.includes(word));
    }
  });
  table.parentElement.before(input);
}

// An element, because ECharts would read a string as HTML.
function tooltip(points) {
  const box = document.createElement("div");
  box.style.whiteSpace = "pre";
  box.textContent = [short(points[0].value[0]),
    ...points.map((point) => `${point.seriesName}: ${short(point.value[1])}`)].join("\n");
  return box;
}

function line(series) {
  return {
    type: series.shape === "SCATTER" ? "scatter" : "line",
    name: series.name,
    color: series.colour,
    step: series.shape === "STAIRS" && "end",
    showSymbol: series.shape === "LINE",
    clip: false,
    symbol: "circle",
    symbolSize: 8,
    lineStyle: { width: 2, type: series.dashed ? "dashed" : "solid" },
    data: series.points.map(([x, y, hollow]) => ({ value: [x, y], symbol: hollow ? "emptyCircle" : "circle" })),
  };
}

function draw(element) {
  const figure = JSON.parse(element.dataset.chart);
  const axis = (name, nameGap) => ({
    name, nameGap, nameLocation: "middle", axisLine: { onZero: false }, axisLabel: { formatter: short, hideOverlap: true },
  });
  const chart = echarts.init(element, null, { renderer: "svg" });
  chart.setOption({
    animation: false,
    textStyle: { fontFamily: "system-ui, sans-serif" },
    grid: { left: figure.tight ? 78 : 58, right: 140, top: 14, bottom: 46 },
    legend: {
      type: "scroll", orient: "vertical", right: 0, top: 10, width: 130, align: "left", itemGap: 7,
      itemHeight: 8, textStyle: { width: 98, overflow: "truncate" },
    },
    tooltip: { show: !figure.boxes, trigger: "axis", formatter: tooltip },
    xAxis: {
      ...axis(figure.x, 28), type: figure.logX ? "log" : "value",
      scale: figure.tight, minorTick: { splitNumber: 9 }, minorSplitLine: { show: figure.logX },
      ...(figure.boxes && {
        min: 0, max: figure.boxes + 1, interval: 1, axisLabel: { showMinLabel: false, showMaxLabel: false },
      }),
    },
    yAxis: { ...axis(figure.y, figure.tight ? 62 : 42), type: figure.logY ? "log" : "value", scale: figure.tight },
    series: figure.series.map(line),
  });
  addEventListener("resize", () => chart.resize());
}

// A section that the campaign cannot fill is left out.
for (const link of document.querySelectorAll("nav a")) {
  const section = document.querySelector(link.hash);
  link.hidden = section.hidden = !section.querySelector("h1, table, figure");
}
for (const table of document.querySelectorAll("table")) {
  for (const heading of table.tHead.lastElementChild.cells) heading.addEventListener("click", () => sortBy(heading));
  if (table.tBodies[0].rows.length > ROWS_WORTH_A_FILTER) addFilter(table);
}
// A project's charts are drawn when it is first opened, since there may be hundreds.
const drawWithin = (element) => element.querySelectorAll("[data-chart]").forEach(draw);
document.querySelectorAll("section > .gallery, details[open]").forEach(drawWithin);
for (const project of document.querySelectorAll("details:not([open])")) {
  project.addEventListener("toggle", () => drawWithin(project), { once: true });
}
