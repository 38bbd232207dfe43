// @ts-check
// Every chart over any stretch of time. Each move asks again, so zooming in shows more detail.
import { addressOf, keepInAddress, readAddress } from "../address.js";
import { getLatest, getRig, getSeries } from "../api.js";
import { dayMs, fromSiteClock, siteDate, toSiteClock } from "../calendar.js";
import { createChart } from "../chart.js";
import { choices, stepButton } from "../controls.js";
import { element } from "../dom.js";
import { formatLength, formatTime } from "../format.js";
import { createLoader } from "../loader.js";
import { conditionPlans, performancePlans } from "../plans.js";
import { text } from "../strings.js";
import { moved, presetSpan, spanInAddress } from "./span.js";
import { words } from "./strings.js";

/** @typedef {import("./span.js").Span} Span */
/** @typedef {import("./span.js").Preset} Preset */

/** @type {Preset[]} */
const presets = ["hour", "day", "week", "month", "year", "all"];
const points = 720;

/** @param {number} timeMs */
const iso = timeMs => new Date(timeMs).toISOString();

/** @type {Page} */
export const historyPage = { path: "history", title: () => words("title"), open };

/** @type {Page["open"]} */
function open(root, rig, signal) {
  const zone = rig.time_zone;
  const { problem, load } = createLoader(root, signal);
  const charts = [...performancePlans(), ...conditionPlans()].map(plan => createChart(plan, signal, zoomTo));
  const period = choices(words("period"), presets.map(preset => [preset, words(preset)]), choose);
  const caption = element("p", { class: "caption", role: "status" });
  const detail = element("span");
  const exportLink = element("a", { href: addressOf(rig.id, "export") }, words("export"));
  let span = spanInAddress(readAddress().view);

  const steps = element(
    "div",
    { class: "choices" },
    stepButton("‹", text("app.earlier"), () => move(1, -1)),
    stepButton("−", words("zoomOut"), () => move(3, 0)),
    stepButton("+", words("zoomIn"), () => move(1 / 3, 0)),
    stepButton("›", text("app.later"), () => move(1, 1)));
  const hint = element("span", { class: "with-mouse" }, words("drag"));
  root.append(
    element("div", { class: "title" }, element("h1", {}, words("title")), exportLink),
    element("div", { class: "toolbar" }, period.group, steps, caption),
    problem,
    ...charts.map(chart => chart.card),
    element("p", { class: "note" }, detail, " ", hint));

  /** @param {Preset} preset */
  function choose(preset) {
    period.press(preset);
    load(() => recordOf(rig), record => view(presetSpan(preset, record, zone)));
  }

  /**
   * @param {number} factor
   * @param {number} lengths
   */
  function move(factor, lengths) {
    if (span) {
      period.press(null);
      view(moved(span, factor, lengths));
    }
  }

  /**
   * @param {string} from
   * @param {string} to
   */
  function zoomTo(from, to) {
    span = { fromMs: instantOf(from, zone), toMs: instantOf(to, zone) };
    move(1, 0);
  }

  /** @param {Span} wanted */
  function view(wanted) {
    span = wanted;
    const [from, to] = [iso(wanted.fromMs), iso(wanted.toMs)];
    keepInAddress(addressOf(rig.id, "history", { from, to }));
    load(() => getSeries(rig.id, from, to, points), series => {
      const dates = { from: siteDate(wanted.fromMs, zone), to: siteDate(wanted.toMs - 1, zone) };
      exportLink.href = addressOf(rig.id, "export", dates);
      caption.textContent = `${formatTime(from, zone)} – ${formatTime(to, zone)}`;
      detail.textContent = series.period_s ? words("means", { length: formatLength(series.period_s), zone }) : "";
      charts.forEach(chart => chart.draw(series, [toSiteClock(wanted.fromMs, zone), toSiteClock(wanted.toMs, zone)]));
    });
  }

  if (span) {
    move(1, 0);
  } else {
    load(() => recordOf(rig), record => choose(record.toMs - record.fromMs < 6 * dayMs ? "all" : "week"));
  }
}

/**
 * From the first sample to the newest, or today if there is none.
 * @param {Rig} rig
 * @returns {Promise<Span>}
 */
async function recordOf(rig) {
  const [described, latest] = await Promise.all([getRig(rig.id), getLatest(rig.id)]);
  const toMs = latest.time ? Date.parse(latest.time) : instantOf(`${latest.today} 12:00`, rig.time_zone);
  return { fromMs: described.first_sample_at ? Date.parse(described.first_sample_at) : toMs, toMs };
}

/**
 * @param {string} clock As plotly writes a time, which leaves out whatever is zero at its end.
 * @param {string} zone
 */
function instantOf(clock, zone) {
  const whole = clock.slice(0, 19) + "0000-01-01 00:00:00".slice(clock.length);
  return fromSiteClock(Date.parse(`${whole.replace(" ", "T")}Z`), zone);
}
