// @ts-check
// What the rig is doing and why, and what it has in store.
import { pill } from "../controls.js";
import { element } from "../dom.js";
import { formatDrive, units, valueElement } from "../format.js";
import { hasPump } from "../loop.js";
import { reasonText, text } from "../strings.js";
import { words } from "./strings.js";

const leastFlowLPerMin = 0.02;

/**
 * @param {Rig} rig
 * @param {Latest} latest
 */
export function driveParts(rig, latest) {
  const hasFan = rig.has_fan_coil || (latest.fan_pct !== null && latest.fan_reason !== "not-fitted");
  return [
    hasPump(rig) ? drive("pump_pct", latest.pump_pct, latest.pump_reason) : circulation(rig, latest),
    hasFan ? drive("fan_pct", latest.fan_pct, latest.fan_reason) : null,
    latest.stored_kwh === null ? null : store(latest),
  ];
}

/** @param {Latest} latest */
function store(latest) {
  /**
   * @param {Channel} channel
   * @param {import("../format.js").Unit} unit
   */
  const row = (channel, unit) => (latest[channel] === null ? [] : [
    element("span", { class: "label" }, text(`channel.${channel}`)),
    valueElement(channel, latest[channel], unit, latest.estimated.includes(channel)),
  ]);

  return element(
    "div",
    { class: "drive" },
    ...row("stored_kwh", { ...units.kilowattHours, decimals: 1 }),
    ...row("reserve_h", units.hours),
    ...(latest.reserve_h === null ? [] : row("night_left_h", units.hours)));
}

/**
 * With no flow known, a running pump is taken to move the water.
 * @param {Latest} latest
 */
export function directionOf(latest) {
  const flow = latest.flow_l_min ?? latest.flow_estimate_l_min ?? latest.pump_pct ?? 0;
  if (Math.abs(flow) < leastFlowLPerMin) {
    return "still";
  }

  return flow > 0 ? "forward" : "backward";
}

/**
 * @param {Rig} rig One without a pump.
 * @param {Latest} latest
 */
function circulation(rig, latest) {
  const type = rig.loop_type === "once-through" ? "once-through" : "thermosiphon";
  const direction = directionOf(latest);
  const isKnown = (latest.flow_l_min ?? latest.flow_estimate_l_min) !== null;
  const state = isKnown ? words(`circulation.${direction}`) : text("drive.unknown");
  return element(
    "div",
    { class: "drive" },
    element("h2", {}, words("circulation.title")),
    pill(state, direction === "forward" ? "good" : "neutral"),
    element("p", { class: "note" }, words(`circulation.${type}`)));
}

/**
 * @param {Channel} channel
 * @param {number | null} percent
 * @param {string | null} reason
 */
function drive(channel, percent, reason) {
  return element(
    "div",
    { class: "drive", "data-drive": channel },
    element("h2", {}, text(`channel.${channel}`)),
    pill(formatDrive(percent), percent ? "good" : "neutral"),
    percent === null && reason === null ? null : element("p", { class: "note" }, reasonText(reason)));
}
