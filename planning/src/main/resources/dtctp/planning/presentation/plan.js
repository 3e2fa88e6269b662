"use strict";
const byId = (id) => document.getElementById(id);
const chart = byId("chart");
const ROW_HEIGHT = 22;
const MOST_LEGIBLE_LINKS = 300;

const activities = [...byId("rows").querySelectorAll(".row")].map((element) => ({
  element,
  label: [...element.querySelectorAll("b, em")].map((cell) => cell.textContent).join(" ").trim(),
  span: element.dataset.span.split(",").map(Number),
  times: element.dataset.times.split(",").map(Number),
  driving: element.classList.contains("driving"),
  place: -1,
}));
const links = activities.flatMap((to) =>
  to.element.dataset.links.split(" ").filter(Boolean).map((word) => {
    const [index, type, lag] = word.split(",");
    // An end is 0 for the start and 1 for the finish.
    const link = { from: activities[index], to, type, lag: +lag, tail: +(type[0] === "F"), head: +(type[1] === "F") };
    const tight = Math.abs(link.from.times[link.tail] + link.lag - to.times[link.head]) < 1e-9;
    return { ...link, driving: tight && to.driving && link.from.driving };
  }));
let shown = 0;
let chosen = null;

function arrange() {
  const words = byId("find").value.trim().toLowerCase();
  const order = [...activities];
  if (byId("order").value === "file") order.sort((a, b) => a.element.dataset.order - b.element.dataset.order);
  shown = 0;
  for (const activity of order) {
    const visible = activity.element.classList.contains(byId("show").value) && activity.label.toLowerCase().includes(words);
    activity.element.hidden = !visible;
    activity.place = visible ? shown++ : -1;
  }
  byId("rows").prepend(order.reduce((all, activity) => (all.append(activity.element), all), new DocumentFragment()));
  byId("count").textContent = `${shown} of ${activities.length} activities`;
  draw();
  follow();
}

// Leaves the predecessor's end sideways, runs down beside the successor, and ends in an arrowhead.
function arrow(link, width) {
  const x1 = (link.from.span[link.tail] * width) / 100;
  const x2 = (link.to.span[link.head] * width) / 100;
  const y1 = (link.from.place + 0.5) * ROW_HEIGHT;
  const y2 = (link.to.place + 0.5) * ROW_HEIGHT;
  const out = x1 + (link.tail ? 5 : -5);
  const side = link.head ? 1 : -1;
  const lane = y2 - (Math.sign(y2 - y1) * ROW_HEIGHT) / 2;
  const direct = (out - x2) * side >= 5;
  const route = direct ? `V${y2}` : `V${lane}H${x2 + 7 * side}V${y2}`;
  return `M${x1} ${y1}H${out}${route}H${x2}m${4 * side} -3l${-4 * side} 3l${4 * side} 3`;
}

function draw() {
  const width = byId("head").lastElementChild.clientWidth;
  const ticks = [...chart.querySelectorAll(".tick")];
  const x = (mark) => (parseFloat(mark.style.left) * width) / 100;
  const gap = ticks.length > 1 ? x(ticks.at(-1)) / (ticks.length - 1) : width;
  const room = 7.5 * Math.max(1, ...ticks.map((tick) => tick.textContent.length)) + 16;
  const strides = chart.classList.contains("dated") ? [1, 2, 3, 6, 12, 24, 60] : [1, 2, 5, 10, 20, 50];
  const stride = strides.find((k) => k * gap >= room) ?? ticks.length;
  let free = 0; // Holidays make some weeks and months shorter than others.
  ticks.forEach((tick, k) => {
    tick.hidden = k % stride !== 0 || x(tick) < free || x(tick) + room - 16 > width;
    if (!tick.hidden) free = x(tick) + room - 12;
  });

  const upright = (mark) => `M${x(mark) + 0.5} 0V${shown * ROW_HEIGHT}`;
  const paths = {
    grid: ticks.filter((tick) => !tick.hidden).map(upright),
    limits: [...chart.querySelectorAll(".limit")].map(upright),
    loose: [],
    tight: [],
    own: [],
  };
  const wanted = byId("arrows").value;
  for (const link of links.filter(({ from, to }) => from.place >= 0 && to.place >= 0)) {
    if (link.from === chosen || link.to === chosen) paths.own.push(arrow(link, width));
    else if (link.driving && wanted !== "none") paths.tight.push(arrow(link, width));
    else if (wanted === "all") paths.loose.push(arrow(link, width));
  }
  byId("lines").replaceChildren(...Object.entries(paths).map(([kind, parts]) => {
    const path = document.createElementNS(byId("lines").namespaceURI, "path");
    path.setAttribute("class", kind);
    path.setAttribute("d", parts.join(""));
    return path;
  }));
}

function neighbours(title, found, end) {
  return found.flatMap((link, k) => {
    const anchor = document.createElement("a");
    anchor.href = "#" + link[end].element.id;
    anchor.textContent = link[end].label;
    const kind = link.type === "FS" && !link.lag ? "" : ` (${link.type}${link.lag > 0 ? "+" : ""}${link.lag || ""})`;
    return [k ? ", " : ` ${title}: `, anchor, kind + (k === found.length - 1 ? "." : "")];
  });
}

function choose(activity) {
  chosen?.element.classList.remove("chosen");
  chosen = activity;
  chosen.element.classList.add("chosen");
  const name = document.createElement("b");
  name.textContent = chosen.label + ". ";
  byId("detail").replaceChildren(name, chosen.element.dataset.note,
    ...neighbours("Follows", links.filter((link) => link.to === chosen), "from"),
    ...neighbours("Leads to", links.filter((link) => link.from === chosen), "to"));
  draw();
}

function reveal(activity) {
  if (activity.place < 0) {
    byId("find").value = "";
    byId("show").value = "row";
    arrange();
  }
  choose(activity);
  chart.parentElement.scrollIntoView({ block: "end" });
  chart.scrollTop = activity.place * ROW_HEIGHT - chart.clientHeight / 2;
  centre(activity);
}

function centre(activity) {
  const width = byId("head").lastElementChild.clientWidth;
  const inView = chart.clientWidth - byId("head").firstElementChild.offsetWidth;
  chart.scrollLeft = (activity.span[0] * width) / 100 - inView / 3;
}

// When zoomed in, moving down the rows also moves along the time, so that their bars stay in view.
function follow() {
  const middle = Math.min(shown - 1, Math.floor((chart.scrollTop + chart.clientHeight / 2) / ROW_HEIGHT));
  const activity = activities.find(({ place }) => place === middle);
  if (activity) centre(activity);
}

function zoom() {
  chart.style.setProperty("--zoom", 2 ** byId("zoom").value);
  draw();
  follow();
}

// The zoom at which a typical bar is wide enough to tell its two ends apart.
function legibleZoom() {
  const lengths = activities.map(({ span }) => span[1] - span[0]).filter(Boolean).sort((a, b) => a - b);
  const pixels = ((lengths[lengths.length >> 1] ?? 100) * byId("head").lastElementChild.clientWidth) / 100;
  return activities.length <= 100 ? 0 : Math.max(0, Math.log2(32 / pixels));
}

document.addEventListener("click", (event) => {
  const anchor = event.target.closest("a");
  const row = event.target.closest("#rows .row");
  if (anchor) {
    event.preventDefault();
    reveal(activities[anchor.hash.slice(2)]);
  } else if (row) {
    choose(activities[row.id.slice(1)]);
  }
});
byId("controls").addEventListener("submit", (event) => event.preventDefault());
for (const id of ["find", "show", "order"]) byId(id).addEventListener("input", arrange);
byId("arrows").addEventListener("input", draw);
byId("zoom").addEventListener("input", zoom);
let lastTop = 0;
chart.addEventListener("scroll", () => {
  if (chart.scrollTop !== lastTop && byId("order").value === "start") follow();
  lastTop = chart.scrollTop;
});
addEventListener("resize", draw);

for (const key of document.querySelectorAll("[data-for]")) key.hidden = !chart.querySelector(key.dataset.for);
for (const activity of activities) activity.element.title = activity.label;
if (links.length > MOST_LEGIBLE_LINKS) byId("arrows").value = "driving";
byId("controls").hidden = false;
byId("detail").textContent = "Click a row to see its costs and links.";
byId("zoom").value = legibleZoom();
arrange();
zoom();
