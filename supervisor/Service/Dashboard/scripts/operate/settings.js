// @ts-check
// The form of the everyday settings: those that strings.js has words for, in its order.
import { get, rigPath } from "../api.js";
import { field } from "../controls.js";
import { element, show } from "../dom.js";
import { formatNumber } from "../format.js";
import { hasPump } from "../loop.js";
import { failureNotice } from "../refusals.js";
import { attempt, outlet, settingsState } from "./device.js";
import { phraseKeys, words, wordsOr } from "./strings.js";

/** @param {number} value */
const plain = value => formatNumber(value, Number.isInteger(value) ? 0 : 1);

/** @param {Setting} setting */
function controlOf({ key, value, least, most, whole, options }) {
  if (typeof value === "number") {
    const limits = { min: String(least), max: String(most), step: whole ? "1" : "any" };
    return element("input", { name: key, type: "number", required: "", ...limits });
  }

  return element("select", { name: key }, ...(options ?? ["true", "false"]).map(option =>
    element("option", { value: option }, wordsOr(`option.${option}`))));
}

/** @param {Setting} first */
function settingRow(first) {
  let setting = first;
  const control = controlOf(first);
  const note = element("span", { class: "note" });
  const root = field(wordsOr(first.key), control);
  root.append(note);
  control.value = String(first.value);
  control.addEventListener("input", describe);

  function typed() {
    const kind = typeof setting.value;
    return kind === "string" ? control.value : kind === "number" ? Number(control.value) : control.value === "true";
  }

  const isEdited = () => typed() !== setting.value;

  function describe() {
    const { least, most, in_force: limit } = setting;
    const warning = isEdited() ? words("unsaved") : limit === null ? null : words("inForce", { limit: plain(limit) });
    const range = least === null || most === null ? "" : words("range", { least: plain(least), most: plain(most) });
    note.textContent = warning ?? range;
    note.toggleAttribute("data-warning", warning !== null);
  }

  /** @param {Setting} saved What the user is typing stays. */
  function update(saved) {
    if (!isEdited() && saved.value !== setting.value) {
      control.value = String(saved.value);
    }

    setting = saved;
    describe();
  }

  describe();
  return { key: first.key, root, typed, isEdited, update };
}

/**
 * @param {Rig} rig
 * @param {() => void} refresh
 */
export function settingsCard(rig, refresh) {
  const path = `${rigPath(rig.id)}/settings`;
  const groups = element("div", { class: "stack outlet" });
  const [unread, problem] = [outlet(), outlet()];
  const state = settingsState(rig);
  const save = element("p", {}, element("button", { class: "primary" }, words("save")));
  const root = element(
    "form", { class: "card stack", "data-settings": "" },
    element("h2", {}, words("settings")), unread, groups, problem, save, state.root);

  /** @type {ReturnType<typeof settingRow>[]} */
  let rows = [];

  /** @type {string | undefined} */
  let loadedAt;

  /** @param {Setting[]} settings */
  function build(settings) {
    // Without a pump, the keys under "control" would promise protections that are not there.
    const offered = settings.filter(setting => hasPump(rig) || !setting.key.startsWith("control."));
    rows = phraseKeys.flatMap(key => offered.filter(setting => setting.key === key)).map(settingRow);
    save.hidden = rows.length === 0;
    for (const group of ["control", "fan"]) {
      const fields = rows.filter(row => row.key.startsWith(`${group}.`)).map(row => row.root);
      if (fields.length > 0) {
        const legend = element("legend", {}, wordsOr(`group.${group}`));
        groups.append(element("fieldset", {}, legend, element("div", { class: "fields" }, ...fields)));
      }
    }
  }

  async function load() {
    try {
      /** @type {Setting[]} */
      const settings = await get(path);
      if (rows.length === 0) {
        build(settings);
      }

      settings.forEach(setting => rows.find(row => row.key === setting.key)?.update(setting));
      show(unread);
    } catch (error) {
      loadedAt = undefined;
      show(unread, failureNotice(error));
    }
  }

  root.addEventListener("submit", async event => {
    event.preventDefault();
    const edited = rows.filter(row => row.isEdited()).map(row => [row.key, row.typed()]);
    if (await attempt(problem, "PUT", path, Object.fromEntries(edited))) {
      await load();
      refresh();
    }
  });

  /** @param {Device} device The settings are read again after each change, whoever made it. */
  function update(device) {
    const mark = `${device.requests.find(request => request.action === "settings")?.id} ${device.unsent}`;
    state.update(device);
    if (mark !== loadedAt) {
      loadedAt = mark;
      load();
    }
  }

  return { root, update };
}
