// @ts-check
// A fault with its evidence, its cost and what to check.
import { addressOf } from "../address.js";
import { hourMs } from "../calendar.js";
import { element } from "../dom.js";
import { formatNumber, formatTime } from "../format.js";
import { faultTitle, text } from "../strings.js";
import { words } from "./strings.js";

/** How much is charted before a fault and after it. */
const contextMs = 12 * hourMs;

/** Less would be shown as 0.0. */
const leastLostKwh = 0.05;

/**
 * The rig's present health.
 * @param {Rig} rig
 * @param {Latest} latest
 * @param {Fault[]} faults The details, which may lag behind the codes in the latest sample.
 */
export function healthParts(rig, latest, faults) {
  if (latest.faults.length === 0) {
    const [label, tone] = latest.stale ? [text("health.unknown"), "neutral"] : [text("health.good"), "good"];
    return [element("p", { class: "notice verdict", "data-tone": tone }, label)];
  }

  return latest.faults.map(code => {
    const fault = faults.find(known => known.active && known.code === code);
    return element(
      "section",
      { class: "notice fault", "data-tone": "bad", "data-fault": code },
      element("h2", {}, faultTitle(code)),
      ...(fault ? explanation(rig, fault) : []));
  });
}

/**
 * @param {Rig} rig
 * @param {Fault} fault
 */
export function pastFault(rig, fault) {
  const end = fault.cleared_at ? ` – ${formatTime(fault.cleared_at, rig.time_zone)}` : ` · ${words("explained")}`;
  const summary = element(
    "summary",
    {},
    element("strong", {}, faultTitle(fault.code)),
    element("span", { class: "note" }, formatTime(fault.raised_at, rig.time_zone) + end));
  return element(
    "details", { class: "card" }, summary, element("div", { class: "fault" }, ...explanation(rig, fault)));
}

/**
 * @param {Rig} rig
 * @param {Fault} fault
 */
function explanation(rig, fault) {
  const since = text("health.since", { code: fault.code, time: formatTime(fault.raised_at, rig.time_zone) });
  const lostKwh = fault.lost_kwh ?? 0;
  const lost = lostKwh >= leastLostKwh ? ` ${text("health.lost", { energy: formatNumber(lostKwh, 1) })}` : "";
  const charts = addressOf(rig.id, "history", {
    from: new Date(Date.parse(fault.raised_at) - contextMs).toISOString(),
    to: new Date(Date.parse(fault.cleared_at ?? fault.raised_at) + contextMs).toISOString(),
  });

  return [
    element("p", {}, fault.evidence + lost),
    element("p", {}, element("strong", {}, `${text("health.advice")} `), fault.advice),
    element("p", { class: "note" }, `${since} · `, element("a", { href: charts }, words("charts"))),
  ];
}
