// @ts-check

/** @typedef {Node | string | null} Child Null is left out. A string is always text, never markup. */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {Child[]} children
 */
export const element = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

/**
 * Replaces only the children that differ, so that an update disturbs neither focus nor a screen reader.
 * @param {Element} parent
 * @param {(Element | null)[]} children
 */
export function show(parent, ...children) {
  const wanted = children.filter(child => child !== null);
  if (wanted.length !== parent.childNodes.length) {
    parent.replaceChildren(...wanted);
    return;
  }

  wanted.forEach((child, index) => {
    const present = parent.childNodes[index];
    if (!child.isEqualNode(present ?? null)) {
      present?.replaceWith(child);
    }
  });
}

/** @param {string} id */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) {
    throw new Error(`The page has no element "${id}".`);
  }

  return found;
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Record<string, string | number>} [attributes]
 * @param {Child[]} children
 */
export const shape = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/**
 * @template {Element} Made
 * @param {Made} made
 * @param {Record<string, string | number>} attributes
 * @param {Child[]} children
 */
function fill(made, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, String(value));
  }

  made.append(...children.filter(child => child !== null));
  return made;
}
