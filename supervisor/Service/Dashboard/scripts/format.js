// @ts-check
// Numbers and times as text. Nothing here reads the browser's clock or zone.
import { element } from "./dom.js";
import { locale } from "./language.js";
import { text } from "./strings.js";

/** @typedef {{ symbol: string, decimals: number, scale: number }} Unit */

export const units = {
  celsius: { symbol: "°C", decimals: 1, scale: 1 },
  flow: { symbol: "L/min", decimals: 2, scale: 1 },
  fraction: { symbol: "%", decimals: 1, scale: 100 },
  hours: { symbol: "h", decimals: 1, scale: 1 },
  irradiance: { symbol: "W/m²", decimals: 0, scale: 1 },
  kilowattHours: { symbol: "kWh", decimals: 2, scale: 1 },
  percent: { symbol: "%", decimals: 0, scale: 1 },
  speed: { symbol: "m/s", decimals: 1, scale: 1 },
  watts: { symbol: "W", decimals: 0, scale: 1 },
};

/**
 * @param {number} value
 * @param {number} decimals
 */
export function formatNumber(value, decimals) {
  // Adding zero turns the -0 of a rounded small loss into 0.
  const rounded = Number(value.toFixed(decimals)) + 0;
  return rounded.toLocaleString(locale, { minimumFractionDigits: decimals }).replace("-", "−");
}

/**
 * A number with its unit, marked as measured, estimated or missing.
 * @param {string} name
 * @param {number | null} value
 * @param {Unit} unit
 * @param {boolean} isEstimated
 */
export function valueElement(name, value, unit, isEstimated) {
  const attributes = { class: "value", "data-name": name };
  if (value === null) {
    const label = text("value.missing");
    const missing = { "data-quality": "missing", role: "img", title: label, "aria-label": label };
    return element("span", { ...attributes, ...missing }, "–");
  }

  const digits = formatNumber(value * unit.scale, unit.decimals);
  const symbol = element("span", { class: "unit" }, ` ${unit.symbol}`);
  const estimated = { "data-quality": "estimated", title: text("value.estimated") };
  return isEstimated
    ? element("span", { ...attributes, ...estimated }, `≈ ${digits}`, symbol)
    : element("span", { ...attributes, "data-quality": "measured" }, digits, symbol);
}

/** @param {number | null} percent Of a pump or a fan. */
export function formatDrive(percent) {
  switch (percent) {
    case null:
      return text("drive.unknown");
    case 0:
      return text("drive.off");
    case 100:
      return text("drive.on");
    default:
      return text("drive.part", { percent: formatNumber(percent, 0) });
  }
}

/**
 * What a clock at the site showed, as "2026-07-01 12:00:00".
 * @param {string} time
 * @param {number} utcOffsetMin
 */
export function siteTime(time, utcOffsetMin) {
  return new Date(Date.parse(time) + utcOffsetMin * 60_000).toISOString().slice(0, 19).replace("T", " ");
}

/** @param {string} date As "2026-07-01". */
export function formatDate(date) {
  return new Date(date).toLocaleDateString(locale, { dateStyle: "long", timeZone: "UTC" });
}

/**
 * An instant as the site's date and time.
 * @param {string} time
 * @param {string} zone
 */
export function formatTime(time, zone) {
  return new Date(time)
    .toLocaleString(locale, { dateStyle: "medium", timeStyle: "short", hourCycle: "h23", timeZone: zone });
}

/** @param {number} ageS */
export function formatAgo(ageS) {
  /** @type {[Intl.RelativeTimeFormatUnit, number][]} */
  const lengthsS = [["year", 31_557_600], ["month", 2_629_800], ["day", 86_400], ["hour", 3600], ["minute", 60]];
  const [unit, lengthS] = lengthsS.find(([, seconds]) => Math.abs(ageS) >= 2 * seconds) ?? ["second", 1];
  return new Intl.RelativeTimeFormat(locale).format(-Math.trunc(ageS / lengthS), unit);
}

/** @param {number} seconds */
export function formatLength(seconds) {
  /** @type {[string, number][]} */
  const lengthsS = [["day", 86_400], ["hour", 3600], ["minute", 60]];
  const [unit, lengthS] = lengthsS.find(([, length]) => seconds >= length) ?? ["second", 1];
  return (seconds / lengthS).toLocaleString(locale, { style: "unit", unit, maximumFractionDigits: 1 });
}
