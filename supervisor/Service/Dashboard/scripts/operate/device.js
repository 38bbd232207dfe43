// @ts-check
// What the pages that change a rig share: following the device, and telling what became of a change.
import { get, rigPath, send } from "../api.js";
import { button, notice, pill } from "../controls.js";
import { element, show } from "../dom.js";
import { formatTime } from "../format.js";
import { failureNotice, replyNotice } from "../refusals.js";
import { words } from "./strings.js";

const pollMs = 1000;

/**
 * Asks again and again until the user leaves. Gives the function that asks at once.
 * @template Answer
 * @param {string} path
 * @param {HTMLElement} problem Shows why there is no answer.
 * @param {(answer: Answer) => void} onAnswer
 * @param {AbortSignal} signal
 */
export function poll(path, problem, onAnswer, signal) {
  let timer = 0;
  let asked = 0;

  async function ask() {
    const turn = ++asked;
    clearTimeout(timer);
    const [answer, error] = await get(path).then(value => [value, null], failure => [null, failure]);
    if (signal.aborted || turn !== asked) {
      return;
    }

    show(problem, error ? failureNotice(error) : null);
    if (!document.hidden && error?.status !== 401) {
      timer = setTimeout(ask, pollMs);
    }

    if (!error) {
      onAnswer(answer);
    }
  }

  document.addEventListener("visibilitychange", ask, { signal });
  signal.addEventListener("abort", () => clearTimeout(timer));
  ask();
  return ask;
}

/** A place for a message that a screen reader announces. */
export const outlet = () => element("div", { class: "outlet", role: "status" });

/**
 * Makes a change. False, with the reason shown, if it was refused.
 * @param {HTMLElement} problem
 * @param {Parameters<typeof send>} request
 */
export async function attempt(problem, ...request) {
  try {
    await send(...request);
    show(problem);
    return true;
  } catch (error) {
    show(problem, failureNotice(error));
    return false;
  }
}

/**
 * @param {DeviceRequest | undefined} request
 * @param {Rig} rig
 */
export function requestState(request, rig) {
  switch (request?.state) {
    case "pending":
      return pill(words("pending"), "warning");
    case "confirmed":
      return pill(words("confirmed", { time: formatTime(request.time, rig.time_zone) }), "good");
    case "unanswered":
      return notice(words("unanswered"), "bad");
    case "refused":
      return replyNotice(request);
    default:
      return null;
  }
}

/**
 * Whether the device holds what the rig file says, with a way to make it so.
 * @param {Rig} rig
 */
export function settingsState(rig) {
  const state = outlet();
  const problem = outlet();
  const sendAll = button(words("sendAll"), () => attempt(problem, "POST", `${rigPath(rig.id)}/settings/send`, {}));
  sendAll.hidden = true;

  /** @param {Device} device */
  function update(device) {
    const last = device.requests.find(request => request.action === "settings");
    const isWaiting = device.settings === "pending";
    const summary = words(isWaiting && !device.online ? "settings.later" : `settings.${device.settings}`);
    const isLastWorthTelling =
      device.settings === "refused" || (device.settings === "equal" && last?.state === "confirmed");
    show(
      state,
      pill(summary, device.settings === "equal" ? "good" : "warning"),
      isLastWorthTelling ? requestState(last, rig) : null);
    sendAll.hidden = isWaiting || device.settings === "equal";
  }

  return { root: element("div", { class: "settings-state" }, state, sendAll, problem), update };
}
