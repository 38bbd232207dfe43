// @ts-check
// The card that runs the pump or the fan by hand.
import { rigPath } from "../api.js";
import { button, field, notice, pill } from "../controls.js";
import { element, show } from "../dom.js";
import { formatDrive } from "../format.js";
import { reasonText, text } from "../strings.js";
import { attempt, outlet, requestState } from "./device.js";
import { words } from "./strings.js";

const durationsMin = [1, 10, 30, 60, 240, 720];
const usualMin = 10;

/**
 * @param {Rig} rig
 * @param {"pump" | "fan"} action
 * @param {() => void} refresh
 */
export function driveCard(rig, action, refresh) {
  const [state, override, answer, problem] = [element("div", { class: "drive-state" }), outlet(), outlet(), outlet()];
  const speed = element("input", { type: "number", min: "1", max: "100", value: "100", required: "" });
  const speedField = field(words("speed"), speed);
  const duration = element("select", {}, ...durationsMin.map(minutes =>
    element("option", { value: String(60 * minutes) }, minutes < 60 ? `${minutes} min` : `${minutes / 60} h`)));
  duration.value = String(60 * usualMin);

  /**
   * @param {number} speed_pct
   * @param {number} duration_s
   */
  async function order(speed_pct, duration_s) {
    await attempt(problem, "POST", `${rigPath(rig.id)}/commands`, { action, speed_pct, duration_s });
    refresh();
  }

  const controls = element(
    "fieldset", { class: "stack" },
    element("div", { class: "row" }, speedField, field(words("duration"), duration)),
    element(
      "div", { class: "row" },
      element("button", { class: "primary" }, words("run")),
      button(words("stop"), () => order(0, Number(duration.value))),
      button(words("release"), () => order(0, 0))));
  const root = element(
    "form", { class: "card stack", "data-drive": action, hidden: "" },
    element("h2", {}, text(`channel.${action}_pct`)), state, override, controls, answer, problem);
  root.addEventListener("submit", event => {
    event.preventDefault();
    order(speed.valueAsNumber, Number(duration.value));
  });

  /** @param {Device} device */
  function update(device) {
    const drive = device[action];
    root.hidden = drive === null;
    if (drive === null) {
      return;
    }

    const minutes = String(Math.ceil(drive.manual_left_s / 60));
    const automatic = device.online ? pill(words("automatic"), "neutral") : null;
    show(
      state,
      element("strong", {}, formatDrive(drive.speed_pct)),
      drive.manual_left_s > 0 ? pill(words("manual", { minutes }), "warning") : automatic,
      drive.reason === null ? null : element("p", { class: "note" }, reasonText(drive.reason)));
    show(override, drive.overridden ? notice(words("overridden")) : null);
    show(answer, requestState(device.requests.find(request => request.action === action), rig));
    speedField.hidden = !drive.has_speed;
    controls.disabled = !device.online;
  }

  return { root, update };
}
