// @ts-check
// Every sample of some days, as CSV. It says how many there are before they are downloaded.
import { addressOf, keepInAddress, readAddress } from "../address.js";
import { exportPath, getDays, getNewestDate } from "../api.js";
import { element } from "../dom.js";
import { formatNumber } from "../format.js";
import { createLoader } from "../loader.js";
import { periodFields } from "../period.js";
import { words } from "./strings.js";

const defaultDays = 7;

/** @type {Page} */
export const exportPage = { path: "export", title: () => words("title"), open };

/** @type {Page["open"]} */
function open(root, rig, signal) {
  const { problem, load } = createLoader(root, signal);
  const period = periodFields(readAddress().view);
  const count = element("p", { role: "status" });
  const download = element("button", { class: "primary" }, words("download"));
  const form = element(
    "form",
    { class: "card stack" },
    element("div", { class: "row" }, ...period.fields),
    count,
    problem,
    element("p", {}, download));
  const contents = element(
    "section",
    { class: "card stack" },
    element("h2", {}, words("contents")),
    element("p", { class: "note" }, words("rows")),
    element("p", { class: "note" }, words("format", { zone: rig.time_zone })));
  root.append(element("h1", {}, words("title")), element("div", { class: "columns" }, form, contents));

  /** @param {(path: string) => void} [onSamples] Called only if the days have any. */
  function survey(onSamples) {
    const dates = period.dates();
    const wrong = period.problem();
    keepInAddress(addressOf(rig.id, "export", dates));
    load(async () => (wrong ? [] : getDays(rig.id, dates.from, dates.to)), days => {
      const samples = formatNumber(days.reduce((total, day) => total + day.samples, 0), 0);
      download.disabled = days.length === 0;
      if (download.disabled) {
        count.textContent = wrong ?? words("none");
      } else {
        count.textContent = words("count", { samples, days: formatNumber(days.length, 0) });
        onSamples?.(exportPath(rig.id, dates.from, dates.to));
      }
    });
  }

  form.addEventListener("change", () => survey());

  // Asking first renews a login that has ended, which a download could not do.
  form.addEventListener("submit", event => {
    event.preventDefault();
    survey(path => element("a", { href: path, download: "" }).click());
  });

  load(() => getNewestDate(rig.id), newest => {
    period.suggest(newest, defaultDays);
    survey();
  });
}
