// @ts-check
// One probe: its live reading, and the choice of its role.
import { rigPath } from "../api.js";
import { field, pill } from "../controls.js";
import { element, show } from "../dom.js";
import { formatNumber, units, valueElement } from "../format.js";
import { attempt, outlet } from "../operate/device.js";
import { text } from "../strings.js";
import { words } from "./strings.js";

/** @param {Probe} probe */
function stateOf(probe) {
  return probe.warmed
    ? pill(words("warmed", { rise: formatNumber(probe.rise_k ?? 0, 1) }), "warning")
    : pill(words(probe.steady ? "steady" : "restless"), probe.steady ? "good" : "neutral");
}

/**
 * @param {Rig} rig
 * @param {string} rom
 * @param {Channel[]} roles
 * @param {() => void} refresh
 */
export function probeCard(rig, rom, roles, refresh) {
  const [reading, notes, problem] = [element("div", { class: "probe-reading" }), element("div"), outlet()];
  const options = roles.map(role => ({ role, option: element("option", { value: role }) }));
  const choice = element(
    "select", {}, element("option", { value: "" }, words("noRole")), ...options.map(each => each.option));
  const root = element(
    "form", { class: "card probe", "data-rom": rom, "aria-label": rom },
    reading,
    notes,
    element("div", { class: "row" }, field(words("role"), choice), element("button", {}, words("assign"))),
    problem);
  root.addEventListener("submit", async event => {
    event.preventDefault();
    await attempt(problem, "PUT", `${rigPath(rig.id)}/probes/${rom}`, { role: choice.value || null });
    refresh();
  });

  /** @type {Channel | null} */
  let saved = null;

  /**
   * @param {Probe} probe
   * @param {Probe[]} all
   */
  function update(probe, all) {
    root.toggleAttribute("data-warmed", probe.warmed);
    show(reading, valueElement(rom, probe.temperature_c, { ...units.celsius, decimals: 2 }, false), stateOf(probe));
    const facts = [
      ...(probe.offset_k ? [words("offset", { offset: formatNumber(probe.offset_k, 2) })] : []),
      ...(probe.errors > 0 ? [words("errors", { count: String(probe.errors) })] : []),
    ];
    show(
      notes,
      element("p", { class: "note" }, element("code", {}, rom), ...facts.map(fact => ` · ${fact}`)),
      probe.role === probe.device_role ? null : pill(words("notInForce"), "warning"));

    for (const { role, option } of options) {
      const name = text(`channel.${role}`);
      const label = all.some(other => other !== probe && other.role === role) ? words("taken", { role: name }) : name;
      if (option.text !== label) {
        option.text = label;
      }
    }

    if (probe.role !== saved) {
      saved = probe.role;
      choice.value = saved ?? "";
    }
  }

  return { root, update };
}
