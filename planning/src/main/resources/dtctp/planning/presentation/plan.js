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
  done: element.classList.contains("done"),
  place: -1,
}));
// Every row as the WBS lists it, each with the headings above it.
let above = [];
const outline = [...byId("rows").querySelectorAll(".row, .group")].map((element) => {
  if (element.id) return Object.assign(activities[element.id.slice(1)], { above });
  const group = { element, button: element.querySelector("button"), above: above.slice(0, element.dataset.depth), open: true };
  above = [...group.above, group];
  return group;
});
const groups = outline.filter((line) => line.button);
const today = chart.querySelector(".today");
const links = activities.flatMap((to) =>
  to.element.dataset.links.split(" ").filter(Boolean).map((word) => {
    const [index, type, lag] = word.split(",");
    // An end is 0 for the start and 1 for the finish.
    const link = { from: activities[index], to, type, lag: +lag, tail: +(type[0] === "F"), head: +(type[1] === "F") };
    const tight = Math.abs(link.from.times[link.tail] + link.lag - to.times[link.head]) < 1e-9;
    return { ...link, driving: tight && to.driving && link.from.driving };
  }));
let shown = [];
let chosen = null;

function arrange() {
  const words = byId("find").value.trim().toLowerCase();
  const by = byId("order").value;
  const found = activities.filter(({ element, label }) => element.classList.contains(byId("show").value) && label.toLowerCase().includes(words));
  const wanted = new Set(found.flatMap((activity) => (by === "wbs" ? [activity, ...activity.above] : activity)));
  const order = outline.filter((line) => wanted.has(line));
  if (by !== "wbs") order.sort((a, b) => a.element.dataset.order - b.element.dataset.order);
  if (by === "start") order.sort((a, b) => a.times[0] - b.times[0] || a.times[1] - b.times[1]);
  shown = order.filter((line) => by !== "wbs" || line.above.every((group) => group.open));
  outline.forEach((line) => (line.place = -1));
  shown.forEach((line, k) => (line.place = k));
  groups.forEach((group) => group.button.setAttribute("aria-expanded", group.open));
  byId("rows").replaceChildren(...shown.map((line) => line.element), byId("lines"));
  byId("count").textContent = `${found.length} of ${activities.length} activities`;
  draw();
  locate();
}

const wbs = (line) => line.above.map((group) => group.button.textContent).join(" / ");

// The headings of the top row have scrolled away, so the chart's head repeats them.
function locate() {
  const top = shown[Math.round(chart.scrollTop / ROW_HEIGHT)];
  byId("where").textContent = byId("where").title = top && byId("order").value === "wbs" ? wbs(top) : "";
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
  chart.classList.toggle("narrow", byId("head").firstElementChild.offsetWidth > chart.clientWidth - 200);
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

  const upright = (mark) => `M${x(mark) + 0.5} 0V${shown.length * ROW_HEIGHT}`;
  const paths = {
    grid: ticks.filter((tick) => !tick.hidden).map(upright),
    limits: [...chart.querySelectorAll(".limit")].map(upright),
    now: today ? [upright(today)] : [],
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
  byId("detail").replaceChildren(name, wbs(chosen) && `In ${wbs(chosen)}. `, chosen.element.dataset.note,
    ...neighbours("Follows", links.filter((link) => link.to === chosen), "from"),
    ...neighbours("Leads to", links.filter((link) => link.from === chosen), "to"));
  draw();
}

function reveal(activity) {
  if (activity.place < 0) {
    byId("find").value = "";
    byId("show").value = "row";
    activity.above.forEach((group) => (group.open = true));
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
  const middle = Math.min(shown.length - 1, Math.floor((chart.scrollTop + chart.clientHeight / 2) / ROW_HEIGHT));
  const activity = shown.slice(middle).find((line) => line.span);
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

// Shows the time from just before the data date, and the row of the first work that remains.
function openAtDataDate() {
  const now = parseFloat(today.style.left);
  const from = Math.max(0, now - Math.max(2, (100 - now) / 12));
  if (groups.length || activities.length <= 100) byId("zoom").value = Math.log2(100 / (100 - from));
  zoom();
  const first = shown.filter((line) => line.span && !line.done).sort((a, b) => a.times[0] - b.times[0])[0];
  chart.scrollTop = ((first?.place ?? 0) - 4) * ROW_HEIGHT;
  lastTop = chart.scrollTop;
  chart.scrollLeft = (from * byId("head").lastElementChild.clientWidth) / 100;
}

document.addEventListener("click", (event) => {
  const anchor = event.target.closest("a");
  const row = event.target.closest("#rows .row");
  const group = groups.find(({ element }) => element.contains(event.target));
  if (anchor) {
    event.preventDefault();
    reveal(activities[anchor.hash.slice(2)]);
  } else if (row) {
    choose(activities[row.id.slice(1)]);
  } else if (group) {
    group.open = !group.open;
    arrange();
    group.button.focus({ preventScroll: true });
  }
});
byId("controls").addEventListener("submit", (event) => event.preventDefault());
for (const id of ["find", "show", "order"]) {
  byId(id).addEventListener("input", () => {
    groups.forEach((group) => (group.open = true));
    arrange();
    if (byId("order").value !== "wbs" || byId("find").value) follow();
  });
}
byId("arrows").addEventListener("input", draw);
byId("zoom").addEventListener("input", zoom);
let lastTop = 0;
chart.addEventListener("scroll", () => {
  if (chart.scrollTop !== lastTop && byId("order").value === "start") follow();
  lastTop = chart.scrollTop;
  locate();
});
addEventListener("resize", draw);

for (const key of document.querySelectorAll("[data-for]")) key.hidden = !chart.querySelector(key.dataset.for);
for (const activity of activities) activity.element.title = activity.label;
if (links.length > MOST_LEGIBLE_LINKS) byId("arrows").value = "driving";
byId("controls").hidden = false;
byId("detail").textContent = "Click a row to see its costs and links.";
if (!groups.length) {
  byId("order").options[0].remove();
  byId("zoom").value = legibleZoom();
}
arrange();
if (today) openAtDataDate();
else zoom();
