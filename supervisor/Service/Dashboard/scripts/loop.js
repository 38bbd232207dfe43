// @ts-check
// What follows from a rig's type of loop.

/** @param {Rig} rig */
export const hasPump = rig => rig.loop_type === "forced" || rig.loop_type === "assisted";
