// @ts-check
// Says how far the page can be trusted: whether it is live, and if not, why.
import { notice, pill } from "../controls.js";
import { element } from "../dom.js";
import { formatAgo, formatDate, formatNumber, siteTime } from "../format.js";
import { text } from "../strings.js";
import { words } from "./strings.js";

/** @typedef {import("./page.js").LiveState} LiveState */

const exampleMessage = JSON.stringify({
  v: 1,
  boot: 1,
  seq: 1,
  uptime_ms: 10_000,
  irradiance_w_m2: 850,
  ambient_c: 23,
  collector_in_c: 30,
  collector_out_c: 40,
  flow_l_min: 4,
});

/**
 * @param {Rig} rig
 * @param {LiveState} state
 */
export function titleParts(rig, state) {
  const { latest } = state;
  const site = text("status.site", { area: formatNumber(rig.area_m2, 1), zone: rig.time_zone });
  const time = latest?.time && latest.date
    ? `${formatDate(latest.date)}, ${siteTime(latest.time, latest.utc_offset_min).slice(11)}`
    : "";

  return [
    element("div", {}, element("h1", {}, rig.name), element("p", { class: "note" }, site)),
    element("p", { class: "status" }, statusPill(state), element("time", { class: "note" }, time)),
  ];
}

/** @param {LiveState} state */
function statusPill({ latest, isConnected }) {
  if (!isConnected) {
    return pill(text("status.disconnected"), "warning");
  }

  if (!latest?.time) {
    return pill(text("status.waiting"), "neutral");
  }

  return latest.stale ? pill(text("status.stale"), "warning") : pill(text("status.live"), "good");
}

/** @param {LiveState} state */
export function notices({ latest, isConnected, historyFailed }) {
  const messages = [];
  if (!isConnected) {
    messages.push(text("app.unreachable"));
  } else if (historyFailed) {
    messages.push(words("notice.history"));
  }

  if (latest?.stale && latest.date && latest.age_s !== null) {
    messages.push(latest.age_s < 0
      ? words("notice.future")
      : words("notice.stale", { ago: formatAgo(latest.age_s), date: formatDate(latest.date) }));
  }

  if (latest?.time_source === "guessed") {
    messages.push(words("notice.guessed"));
  }

  return messages.map(message => notice(message));
}

/** @param {Rig} rig */
export function emptyState(rig) {
  return element(
    "section",
    { class: "card empty" },
    element("h2", {}, words("empty.title")),
    element("p", {}, words("empty.topic")),
    element("code", {}, rig.telemetry_topic),
    element("p", {}, words("empty.message")),
    element("code", {}, exampleMessage),
    element("p", {}, element("a", { href: "healthz" }, words("empty.health"))));
}
