// @ts-check
// Signing in and out. The token goes to the supervisor once; the page keeps nothing, and a cookie does the rest.
import { getSession, signIn, signOut, whenUnauthorized } from "../api.js";
import { button, field } from "../controls.js";
import { element, show } from "../dom.js";
import { failureNotice } from "../refusals.js";
import { words } from "./strings.js";

const control = button(null, () => (isSignedIn ? leave() : askToSignIn()), { class: "quiet", id: "session" });
let isSignedIn = false;

/** @type {Promise<boolean> | null} */
let asking = null;

whenUnauthorized(askToSignIn);

/** The button that signs in or out. */
export function sessionButton() {
  control.textContent = words(isSignedIn ? "signOut" : "signIn");
  return control;
}

/** @param {boolean} state */
function setSignedIn(state) {
  isSignedIn = state;
  sessionButton();
}

/** Finds out whether the user is signed in, first using a token in the address, which then leaves the history. */
export async function resumeSession() {
  const token = /^#token=(.*)/.exec(location.hash)?.[1];
  if (token !== undefined) {
    history.replaceState(null, "", location.pathname + location.search);
    try {
      await signIn(decodeURIComponent(token));
    } catch (error) {
      await askToSignIn(failureNotice(error));
    }
  }

  const session = await getSession().catch(() => null);
  setSignedIn(session?.signed_in ?? false);
  return session;
}

async function leave() {
  await signOut().catch(() => null);
  location.reload();
}

/**
 * Requests that are refused together share one dialog.
 * @param {HTMLElement} [problem]
 */
export function askToSignIn(problem) {
  setSignedIn(false);
  asking ??= openDialog(problem ?? null).finally(() => {
    asking = null;
  });
  return asking;
}

/**
 * @param {HTMLElement | null} problem
 * @returns {Promise<boolean>}
 */
function openDialog(problem) {
  const token = element("input", { type: "password", autocomplete: "current-password", required: "" });
  const problems = element("div", { role: "alert" }, problem);
  const form = element(
    "form",
    { class: "stack" },
    element("h2", {}, words("signIn")),
    element("p", {}, words("tokenSource"), " ", element("code", {}, "solarctl credentials")),
    element("p", { class: "note" }, words("demoToken")),
    field(words("token"), token),
    problems,
    element(
      "div",
      { class: "row" },
      element("button", { class: "primary" }, words("signIn")),
      button(words("cancel"), () => dialog.close())));
  const dialog = element("dialog", { class: "card", "aria-label": words("signIn") }, form);

  form.addEventListener("submit", async event => {
    event.preventDefault();
    try {
      await signIn(token.value.trim());
      setSignedIn(true);
      dialog.close();
    } catch (error) {
      show(problems, failureNotice(error));
      token.select();
    }
  });

  document.body.append(dialog);
  dialog.showModal();
  return new Promise(resolve => dialog.addEventListener("close", () => {
    dialog.remove();
    resolve(isSignedIn);
  }));
}
