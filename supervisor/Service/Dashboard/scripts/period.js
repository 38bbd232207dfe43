// @ts-check
// The two fields that choose a run of days.
import { addDays } from "./calendar.js";
import { field } from "./controls.js";
import { element } from "./dom.js";
import { text } from "./strings.js";

/** The most that the supervisor adds up at once. */
const mostDays = 3660;

/** @param {URLSearchParams} [view] May give the days to begin with. */
export function periodFields(view) {
  const limits = { type: "date", required: "", min: "1970-01-01", max: "2200-12-31" };
  const from = element("input", { ...limits, value: view?.get("from") ?? "" });
  const to = element("input", { ...limits, value: view?.get("to") ?? "" });

  /** Null if the days will do. */
  function problem() {
    if (!from.validity.valid || !to.validity.valid || from.value > to.value) {
      return text("period.order");
    }

    return to.value < addDays(from.value, mostDays) ? null : text("period.tooLong");
  }

  /**
   * Fills in what is still empty.
   * @param {string} last
   * @param {number} days
   */
  function suggest(last, days) {
    to.value ||= last;
    from.value ||= addDays(to.value, 1 - days);
  }

  return {
    fields: [field(text("period.from"), from), field(text("period.to"), to)],
    dates: () => ({ from: from.value, to: to.value }),
    problem,
    suggest,
  };
}
