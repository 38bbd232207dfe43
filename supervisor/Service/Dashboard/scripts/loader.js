// @ts-check
import { button } from "./controls.js";
import { element } from "./dom.js";
import { failureNotice } from "./refusals.js";
import { text } from "./strings.js";

/**
 * Loads what a page shows. Only the newest request is drawn, and one that fails can be tried again.
 * @param {HTMLElement} root Marked busy meanwhile.
 * @param {AbortSignal} signal
 */
export function createLoader(root, signal) {
  const problem = element("div", { class: "row", role: "alert", hidden: "" });
  let newest = 0;

  /**
   * @template Answer
   * @param {() => Promise<Answer>} ask
   * @param {(answer: Answer) => void} draw
   */
  function load(ask, draw) {
    const turn = ++newest;
    root.setAttribute("aria-busy", "true");

    /** @param {boolean} hasFailed */
    function settle(hasFailed) {
      const isWanted = turn === newest && !signal.aborted;
      if (isWanted) {
        root.removeAttribute("aria-busy");
        problem.hidden = !hasFailed;
      }

      return isWanted;
    }

    ask().then(
      answer => settle(false) && draw(answer),
      error => settle(true)
        && problem.replaceChildren(failureNotice(error), button(text("app.retry"), () => load(ask, draw))));
  }

  return { problem, load };
}
