// @ts-check
// Validates and calibrates a period in the background, and lets the user accept the result.
import { getNewestDate, rigPath } from "../api.js";
import { button, field, notice } from "../controls.js";
import { element, show } from "../dom.js";
import { language } from "../language.js";
import { attempt, outlet, poll, settingsState } from "../operate/device.js";
import { periodFields } from "../period.js";
import { detailedNotice } from "../refusals.js";
import { resultParts } from "./result.js";
import { words } from "./strings.js";

const usualDays = 14;

/**
 * @param {Rig} rig
 * @param {() => void} refresh
 */
function periodForm(rig, refresh) {
  const period = periodFields();
  const problem = outlet();
  const start = element("button", {}, words("start"));
  const form = element(
    "form", { class: "card stack" },
    element("p", { class: "note" }, words("help")),
    element("div", { class: "row" }, ...period.fields, start),
    problem);
  form.addEventListener("submit", async event => {
    event.preventDefault();
    const wrong = period.problem();
    if (wrong) {
      show(problem, notice(wrong, "bad"));
    } else {
      await attempt(problem, "POST", `${rigPath(rig.id)}/check?${new URLSearchParams(period.dates())}`);
      refresh();
    }
  });

  getNewestDate(rig.id).then(last => period.suggest(last, usualDays), () => null);
  return form;
}

/** @param {Check} check */
function endNotice({ state, message }) {
  switch (state) {
    case "failed":
      return detailedNotice(words("failed"), message ?? "");
    case "empty":
      return notice(words("empty"));
    case "accepted":
      return notice(words("accepted"), "good");
    default:
      return null;
  }
}

/** @type {Page} */
export const checkPage = {
  path: "check",
  title: () => words("title"),
  open(root, rig, signal) {
    const path = `${rigPath(rig.id)}/check`;
    const [problem, refusal, ending] = [outlet(), outlet(), outlet()];

    /** @type {number | null} */
    let shownId = null;

    const discard = () => attempt(refusal, "DELETE", path).then(() => refresh());
    const accept = () => attempt(refusal, "POST", `${path}/accept`, { id: shownId }).then(() => refresh());
    const bar = element("progress", { max: "1" });
    const running = element(
      "div", { class: "card row", hidden: "" }, field(words("running"), bar), button(words("cancel"), discard));
    const result = element("div", { class: "stack outlet" });
    const decision = element(
      "div", { class: "card stack", hidden: "" },
      element("p", {}, words("acceptHelp")),
      element(
        "div", { class: "row" },
        button(words("accept"), accept, { class: "primary" }),
        button(words("discard"), discard)));
    const state = settingsState(rig);
    state.root.hidden = true;
    root.append(
      element("h1", {}, words("title")),
      problem, periodForm(rig, () => refresh()), running, result, decision, refusal, ending, state.root);

    const refresh = poll(`${path}?lang=${language}`, problem, (/** @type {Check} */ check) => {
      shownId = check.id;
      bar.value = check.progress;
      running.hidden = check.state !== "running";
      decision.hidden = check.state !== "done" || check.after === null;
      state.root.hidden = check.state !== "accepted" && !refusal.hasChildNodes();
      show(result, ...resultParts(check, rig));
      show(ending, endNotice(check));
    }, signal);
    poll(`${rigPath(rig.id)}/device`, problem, state.update, signal);
  },
};
