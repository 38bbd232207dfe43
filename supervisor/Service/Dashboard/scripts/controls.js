// @ts-check
// The parts that forms are made of. Their styles are in controls.css.
import { element } from "./dom.js";

/**
 * @param {import("./dom.js").Child} label
 * @param {() => void} onPress
 * @param {Record<string, string>} [attributes] The classes are primary, danger and quiet.
 */
export function button(label, onPress, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", onPress);
  return made;
}

/**
 * @param {string} label
 * @param {HTMLElement} control
 */
export const field = (label, control) => element("label", { class: "field" }, element("span", {}, label), control);

/**
 * @param {string} message
 * @param {Tone} [tone]
 */
export const notice = (message, tone = "warning") => element("p", { class: "notice", "data-tone": tone }, message);

/**
 * @param {string} label
 * @param {Tone} tone
 */
export const pill = (label, tone) => element("span", { class: "pill", "data-tone": tone }, label);

/**
 * A row of buttons, of which at most one is pressed.
 * @template Value
 * @param {string} label
 * @param {[Value, string][]} options
 * @param {(value: Value) => void} onChoose
 */
export function choices(label, options, onChoose) {
  const buttons = options.map(([value, name]) => button(name, () => {
    press(value);
    onChoose(value);
  }));

  /** @param {Value | null} chosen */
  function press(chosen) {
    buttons.forEach((made, index) => made.setAttribute("aria-pressed", String(options[index]?.[0] === chosen)));
  }

  return { group: element("div", { class: "choices", role: "group", "aria-label": label }, ...buttons), press };
}

/**
 * @param {string} sign
 * @param {string} label
 * @param {() => void} onPress
 */
export const stepButton = (sign, label, onPress) =>
  button(sign, onPress, { class: "step", title: label, "aria-label": label });
