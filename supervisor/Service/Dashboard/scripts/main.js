// @ts-check
// The shell: signs in, finds the rigs, and gives the screen to the page that the address names.
import { readAddress } from "./address.js";
import { ApiError, getRigs, retryMs } from "./api.js";
import { button, notice } from "./controls.js";
import { byId, element } from "./dom.js";
import { openOverview } from "./overview/page.js";
import { pages } from "./pages.js";
import { drawFrame } from "./shell/frame.js";
import { askToSignIn, resumeSession } from "./shell/session.js";
import { words } from "./shell/strings.js";
import { text } from "./strings.js";

const main = byId("page");

/** @type {Rig[]} */
let rigs = [];
let isLockedOut = false;

/** Aborted when the user leaves the page. */
let visit = new AbortController();

/** Draws what the address names. The focus stays on a switch that was used, and otherwise goes to the page. */
function open() {
  visit.abort();
  visit = new AbortController();

  const { rigId, path } = readAddress();
  const rig = rigs.find(known => known.id === rigId || (rigId === undefined && rigs.length === 1));
  const page = pages.find(known => known.path === path) ?? pages[0];
  const focused = document.activeElement;
  drawFrame({ rigs, rig, page }, open, visit.signal);
  if (rigs.length > 0) {
    // A root of its own, so that a late answer to the page before cannot draw over this one.
    const root = element("div", { class: "stack", "data-page": rig ? page.path : "overview" });
    main.replaceChildren(root);
    document.title = [...(rig ? [page.title(), rig.name] : [words("allRigs")]), "SolarController"].join(" · ");
    if (rig) {
      page.open(root, rig, visit.signal);
    } else {
      root.append(...(rigId === undefined ? [] : [notice(words("unknownRig", { id: rigId }))]));
      openOverview(root, rigs, visit.signal);
    }
  } else if (isLockedOut) {
    offerSignIn();
  }

  if (focused && !focused.isConnected) {
    (document.getElementById(focused.id) ?? main).focus({ preventScroll: true });
  }
}

/**
 * Rigs made from one preset have the same name, and their ids then tell them apart.
 * @param {Rig} rig
 * @param {number} _
 * @param {Rig[]} all
 */
function withDistinctName(rig, _, all) {
  const isShared = all.some(other => other !== rig && other.name === rig.name);
  return isShared ? { ...rig, name: `${rig.name} (${rig.id})` } : rig;
}

async function findRigs() {
  try {
    rigs = (await getRigs()).map(withDistinctName);
    open();
  } catch (error) {
    if (error instanceof ApiError && error.status === 401) {
      offerSignIn();
    } else {
      main.replaceChildren(notice(text("app.unreachable")));
      setTimeout(findRigs, retryMs);
    }
  }
}

function offerSignIn() {
  isLockedOut = true;
  const signIn = button(words("signIn"), findRigs, { class: "primary" });
  main.replaceChildren(
    element("section", { class: "card empty" }, element("p", {}, words("loginNeeded")), element("p", {}, signIn)));
}

async function start() {
  const session = await resumeSession();
  if (session?.reading_needs_login && !session.signed_in && !await askToSignIn()) {
    offerSignIn();
  } else {
    await findRigs();
  }
}

addEventListener("hashchange", () => {
  if (location.hash.startsWith("#token=")) {
    start();
  } else {
    open();
    scrollTo(0, 0);
  }
});
open();
start();
