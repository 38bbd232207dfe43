// @ts-check
// Every rig at a glance. It asks in turns, because a browser cannot hold a stream open for each of many rigs.
import { addressOf } from "../address.js";
import { getDays, getLatest } from "../api.js";
import { notice, pill } from "../controls.js";
import { element, show } from "../dom.js";
import { formatAgo, units, valueElement } from "../format.js";
import { faultTitle, text } from "../strings.js";
import { isEstimated, shareOfExpected, sum } from "../totals.js";
import { words } from "./strings.js";

/** @typedef {{ latest: Latest, days: Day[], isConnected: boolean }} Glance */

const pauseMs = 5000;

/** Between rigs, at two requests each. A fleet then stays under the supervisor's limit of 100 requests a second. */
const staggerMs = 30;

/**
 * @param {HTMLElement} root
 * @param {Rig[]} rigs
 * @param {AbortSignal} signal
 */
export function openOverview(root, rigs, signal) {
  const verdict = element("div", { role: "status" });
  const cards = rigs.map(createCard);
  root.append(
    element("h1", {}, words("title")),
    verdict,
    element("div", { class: "overview" }, ...cards.map(card => card.link)));

  /**
   * @param {(typeof cards)[number]} card
   * @param {number} turn
   */
  async function refreshInTurn(card, turn) {
    await new Promise(resolve => setTimeout(resolve, turn * staggerMs));
    return signal.aborted ? undefined : card.refresh();
  }

  async function refresh() {
    if (signal.aborted) {
      return;
    }

    if (!document.hidden) {
      const glances = await Promise.all(cards.map(refreshInTurn));
      show(verdict, verdictOn(glances));
    }

    setTimeout(refresh, pauseMs);
  }

  refresh();
}

/** @param {(Glance | undefined)[]} glances */
function verdictOn(glances) {
  if (glances.every(glance => !glance?.isConnected)) {
    return notice(text("app.unreachable"));
  }

  const unwell = glances.filter(glance => !glance?.isConnected || glance.latest.stale || glance.latest.faults.length);
  return unwell.length === 0
    ? notice(words("allWell"), "good")
    : notice(words("attention", { count: String(unwell.length), all: String(glances.length) }));
}

/** @param {Rig} rig */
function createCard(rig) {
  const body = element("div", { class: "readings" });
  const link = element("a", { class: "card", href: addressOf(rig.id) }, element("h2", {}, rig.name), body);

  /** @type {Glance | undefined} */
  let glance;

  async function refresh() {
    try {
      const latest = await getLatest(rig.id);
      glance = { latest, days: await getDays(rig.id, latest.today, latest.today), isConnected: true };
    } catch {
      glance &&= { ...glance, isConnected: false };
    }

    if (glance) {
      body.classList.toggle("stale", glance.latest.stale || !glance.isConnected);
      show(body, element("div", { class: "states" }, ...states(glance)), figures(glance));
    }

    return glance;
  }

  return { link, refresh };
}

/** @param {Glance} glance */
function states({ latest, isConnected }) {
  const faults = latest.faults.map(code => pill(faultTitle(code), "bad"));
  if (!isConnected || latest.age_s === null) {
    return [pill(text(isConnected ? "status.waiting" : "status.disconnected"), "neutral"), ...faults];
  }

  if (latest.stale) {
    return [pill(`${text("status.stale")} · ${formatAgo(latest.age_s)}`, "warning"), ...faults];
  }

  return faults.length > 0 ? faults : [pill(text("health.good"), "good")];
}

/** @param {Glance} glance */
function figures({ latest, days }) {
  /**
   * @param {string} label
   * @param {HTMLElement} value
   */
  const row = (label, value) => element("div", {}, element("dt", {}, label), element("dd", {}, value));

  /**
   * @param {Channel} channel
   * @param {import("../format.js").Unit} unit
   */
  const reading = (channel, unit) =>
    row(text(`channel.${channel}`), valueElement(channel, latest[channel], unit, latest.estimated.includes(channel)));

  const percent = { ...units.fraction, decimals: 0 };
  return element(
    "dl",
    {},
    row(words("today"), valueElement("heat_kwh", sum(days, "heat_kwh"), units.kilowattHours, isEstimated(days))),
    row(words("share"), valueElement("share", shareOfExpected(days), percent, isEstimated(days))),
    reading("efficiency", units.fraction),
    reading("tank_top_c", units.celsius));
}
