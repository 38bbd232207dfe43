// @ts-check
// A finished check: before beside after, its warnings and its reports.
import { rigPath } from "../api.js";
import { notice } from "../controls.js";
import { element } from "../dom.js";
import { formatNumber, formatTime } from "../format.js";
import { language, locale } from "../language.js";
import { faultTitle } from "../strings.js";
import { words } from "./strings.js";

/** @typedef {import("../dom.js").Child} Child */

/** @param {number | null} value */
const significant = value => value?.toLocaleString(locale, { maximumSignificantDigits: 4 }) ?? "";

/**
 * @param {string} heading
 * @param {Child[]} children
 */
const card = (heading, ...children) =>
  element("section", { class: "card stack" }, element("h2", {}, heading), ...children);

/** @param {[name: string, before: Child, after: Child][]} rows */
function comparison(rows) {
  const head = element(
    "tr", {},
    element("th", { scope: "col" }, words("quantity")),
    ...[words("before"), words("after")].map(name => element("th", { scope: "col", class: "number" }, name)));
  const body = rows.map(([name, ...cells]) => element(
    "tr", {}, element("th", { scope: "row" }, name), ...cells.map(cell => element("td", { class: "number" }, cell))));
  return element("table", {}, element("thead", {}, head), element("tbody", {}, ...body));
}

/**
 * @param {Check} check
 * @param {Rig} rig
 */
function agreementCard({ before, after, held_out_rmse_k: heldOutK, from, to }, rig) {
  const shown = (/** @type {number | null | undefined} */ value) => value == null ? "–" : formatNumber(value, 2);
  const period = { from: formatTime(from ?? "", rig.time_zone), to: formatTime(to ?? "", rig.time_zone) };
  return card(
    words("agreement"),
    element("p", { class: "note" }, words("period", period)),
    comparison([
      [words("rmse"), shown(before?.rmse_k), shown(after?.rmse_k)],
      [words("heldOut"), "", shown(heldOutK)],
      [words("bias"), shown(before?.bias_k), shown(after?.bias_k)],
      [words("heat"), shown(before?.heat_kwh), shown(after?.heat_kwh)],
      [words("expected"), shown(before?.expected_heat_kwh), shown(after?.expected_heat_kwh)],
    ]),
    before && element("p", {}, element("strong", {}, `${words("before")}: `), before.verdict.headline),
    after && element("p", {}, element("strong", {}, `${words("after")}: `), after.verdict.headline));
}

/** @param {FittedValue} value */
function fittedCell({ status, value, low, high }) {
  const interval = element("div", { class: "note" }, `(${significant(low)} – ${significant(high)})`);
  return status === "fitted"
    ? element("div", {}, element("strong", {}, significant(value)), interval)
    : element("span", { class: "note" }, words("kept"));
}

/** @param {FittedValue[]} values */
function coefficientsCard(values) {
  return values.length === 0 ? null : card(
    words("coefficients"),
    comparison(values.map(value =>
      [value.unit ? `${value.name}, ${value.unit}` : value.name, significant(value.prior), fittedCell(value)])),
    element("p", { class: "note" }, words("interval")));
}

/**
 * @param {Check} check
 * @param {Rig} rig
 */
function reportsCard(check, rig) {
  /** @type {["before" | "calibration" | "after", boolean][]} */
  const reports = [["before", true], ["calibration", check.parameters.length > 0], ["after", check.after !== null]];
  const links = reports.filter(([, exists]) => exists).map(([name]) => element(
    "a",
    { class: "button", download: "", href: `${rigPath(rig.id)}/check/reports/${name}?lang=${language}` },
    words(`report.${name}`)));
  return card(words("reports"), element("div", { class: "row" }, ...links));
}

/**
 * @param {Check} check
 * @param {Rig} rig
 */
export function resultParts(check, rig) {
  if (check.before === null) {
    return [];
  }

  const faults = check.before.faults.map(faultTitle).join("; ");
  const warnings = element("ul", { class: "warnings" }, ...check.warnings.map(line => element("li", {}, line)));
  return [
    element("div", { class: "columns" }, agreementCard(check, rig), coefficientsCard(check.parameters)),
    check.warnings.length > 0 ? card(words("warnings"), warnings) : null,
    reportsCard(check, rig),
    check.after === null ? notice(words("nothingFitted")) : faults ? notice(words("faults", { faults })) : null,
  ];
}
