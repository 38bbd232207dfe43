// @ts-check
// Pump and fan by hand, the everyday settings, and a restart.
import { rigPath } from "../api.js";
import { button, notice } from "../controls.js";
import { element, show } from "../dom.js";
import { hasPump } from "../loop.js";
import { attempt, outlet, poll, requestState } from "./device.js";
import { driveCard } from "./drive.js";
import { settingsCard } from "./settings.js";
import { words } from "./strings.js";

/** @param {Rig} rig */
function rebootCard(rig) {
  const [answer, problem] = [outlet(), outlet()];
  const reboot = button(words("reboot"), () => {
    if (confirm(words("rebootSure"))) {
      attempt(problem, "POST", `${rigPath(rig.id)}/commands`, { action: "reboot" });
    }
  }, { class: "danger" });

  /** @param {Device} device */
  function update(device) {
    reboot.disabled = !device.online;
    show(answer, requestState(device.requests.find(request => request.action === "reboot"), rig));
  }

  const heading = element("h2", {}, words("device"));
  const root = element("section", { class: "card stack" }, heading, element("p", {}, reboot), answer, problem);
  return { root, update };
}

/** @type {Page} */
export const controlPage = {
  path: "control",
  title: () => words("title"),
  open(root, rig, signal) {
    const [problem, offline] = [outlet(), outlet()];
    const drives = [driveCard(rig, "pump", () => refresh()), driveCard(rig, "fan", () => refresh())];
    const others = [settingsCard(rig, () => refresh()), rebootCard(rig)];
    const orders = element(
      "div", { class: "stack", hidden: "" },
      element("div", { class: "columns" }, ...drives.map(card => card.root)),
      element("p", { class: "note" }, words("safety")));
    root.append(
      element("h1", {}, words("title")),
      problem,
      offline,
      ...(hasPump(rig) ? [] : [notice(words("noPump"), "neutral")]),
      orders,
      ...others.map(card => card.root));

    const refresh = poll(`${rigPath(rig.id)}/device`, problem, (/** @type {Device} */ device) => {
      show(offline, device.online ? null : notice(words("offline")));
      orders.hidden = device.pump === null && device.fan === null;
      [...drives, ...others].forEach(card => card.update(device));
    }, signal);
  },
};
