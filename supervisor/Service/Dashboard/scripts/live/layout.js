// @ts-check
// Where the parts, pipes and readings of a rig's drawing lie.
import { shape } from "../dom.js";
import { hasPump } from "../loop.js";
import { words } from "./strings.js";

/**
 * @typedef {object} Pipe
 * @property {string} path In the direction of the flow.
 * @property {[x: number, y: number, degrees: number]} arrow
 * @property {"hot" | "cold"} side
 * @property {"loop" | "coil"} circuit
 */

/** @typedef {[channel: Channel, x: number, y: number, caption?: import("./strings.js").LiveKey]} Spot */
/** @typedef {{ parts?: SVGElement[], pipes?: Pipe[], rotors?: SVGElement[], spots?: Spot[] }} Section */

export const width = 340;

/** @param {Rig} rig */
export const heightOf = rig => (rig.has_fan_coil ? 412 : 302);

/**
 * @param {Rig} rig
 * @returns {Section[]}
 */
export function sectionsOf(rig) {
  const isBuoyant = rig.loop_type === "thermosiphon" || rig.loop_type === "assisted";
  const tankY = isBuoyant ? 8 : 85;
  return [
    sky(),
    collector(),
    loop(rig, tankY),
    rig.has_tank ? tank(tankY) : {},
    rig.has_fan_coil ? room(tankY) : {},
  ];
}

/** @returns {Section} */
function sky() {
  const rays = "M0-22v5M0 17v5M-22 0h5M17 0h5M-15.5-15.5l3.5 3.5M12 12l3.5 3.5M-15.5 15.5l3.5-3.5M12-12l3.5-3.5";
  const disc = shape("circle", { r: 11 });
  return {
    parts: [shape("g", { class: "sun", transform: "translate(26 34)" }, disc, shape("path", { d: rays }))],
    spots: [["irradiance_w_m2", 98, 39], ["ambient_c", 34, 96, "drawing.air"]],
  };
}

/** @returns {Section} */
function collector() {
  const risers = [1, 2, 3, 4].map(index => `M${10 + 16 * index} 225l48-95`).join("");
  return {
    parts: [
      shape("path", { class: "collector", d: "M10 225h80l48-95h-80z" }),
      shape("path", { class: "risers", d: risers }),
    ],
    spots: [["heat_w", 160, 208, "figure.heat"]],
  };
}

/**
 * @param {Rig} rig
 * @param {number} tankY
 * @returns {Section}
 */
function loop(rig, tankY) {
  const isOpen = rig.loop_type === "once-through" || !rig.has_tank;
  const hot = `M122 130V105${rig.has_tank ? `H204V${tankY + 20}H228` : "H330"}`;
  const cold = `${isOpen ? "M330 250" : `M228 ${tankY + 112}H215V250`}H28V225`;
  const caption = (/** @type {string} */ label, /** @type {number} */ y) =>
    shape("text", { class: "caption", x: 286, y }, label);

  return {
    parts: [
      ...(isOpen ? [caption(words(rig.loop_type === "once-through" ? "drawing.fresh" : "drawing.supply"), 272)] : []),
      ...(rig.has_tank ? [] : [caption(words("drawing.hot"), 94)]),
    ],
    pipes: [
      { path: hot, arrow: [165, 105, 0], side: "hot", circuit: "loop" },
      { path: cold, arrow: [90, 250, 180], side: "cold", circuit: "loop" },
    ],
    rotors: hasPump(rig) ? [pump()] : [],
    spots: [
      ["collector_out_c", 158, 92, "drawing.outlet"],
      ["collector_in_c", 56, 295, "drawing.inlet"],
      ["flow_l_min", 165, 295, "drawing.flow"],
    ],
  };
}

/**
 * @param {number} y
 * @returns {Section}
 */
function tank(y) {
  return {
    parts: [shape("rect", { class: "tank", x: 228, y, width: 84, height: 130, rx: 16, fill: "url(#tank-layers)" })],
    spots: [
      ["tank_top_c", 270, y + 28],
      ["tank_mid_c", 270, y + 70],
      ["tank_bottom_c", 270, y + 112],
      ["stored_kwh", 270, y > 40 ? y - 10 : y + 164, "drawing.stored"],
    ],
  };
}

/**
 * @param {number} tankY
 * @returns {Section}
 */
function room(tankY) {
  const supply = `M312 ${tankY + 20}H335V380H216V369H236V358`;
  const back = `M236 358H216V347H322V${tankY + 112}H312`;
  return {
    parts: [shape("path", { class: "room", d: "M4 408V322L157 303L310 322V408z" })],
    pipes: [
      { path: supply, arrow: [335, 290, 90], side: "hot", circuit: "coil" },
      { path: back, arrow: [322, 270, 270], side: "cold", circuit: "coil" },
    ],
    rotors: [fan()],
    spots: [
      ["coil_out_c", 270, 340],
      ["coil_in_c", 270, 401],
      ["air_out_c", 130, 376, "drawing.blown"],
      ["room_c", 48, 376, "drawing.room"],
    ],
  };
}

/** The usual symbol: a triangle that points the way of the flow. */
function pump() {
  const triangle = shape("path", { d: "M-10 0L6-8V8z" });
  return shape("g", { class: "rotor pump", transform: "translate(165 250)" }, shape("circle", { r: 14 }), triangle);
}

function fan() {
  const blades = [0, 120, 240].map(degrees =>
    shape("path", { d: "M0 0C-6-3-4-10 1-10C4-8 3-3 0 0z", transform: `rotate(${degrees})` }));
  const housing = shape("circle", { r: 14 });
  return shape("g", { class: "rotor fan", transform: "translate(188 364)" }, housing, shape("g", {}, ...blades));
}
