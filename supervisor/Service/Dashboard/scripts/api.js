// @ts-check
// The only module that talks to the supervisor. Addresses are relative, so a proxy may add a prefix.
import { language } from "./language.js";

export const retryMs = 3000;

/** The supervisor sends an event at least every five seconds, so a longer silence is a dead connection. */
const longestSilenceMs = 20_000;

const sessionPath = "api/v1/session";

/** A refusal by the supervisor. Its message names the cause and the fix. */
export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {{ error?: string, message?: string }} answer
   */
  constructor(status, answer) {
    super(answer.message ?? `HTTP ${status}`);
    this.status = status;
    this.code = answer.error ?? null;
  }
}

/** @type {() => Promise<boolean>} */
let askToSignIn = async () => false;

/** @param {() => Promise<boolean>} ask Called on a 401. If it gives true, the request is made again. */
export function whenUnauthorized(ask) {
  askToSignIn = ask;
}

/** @param {string} rigId */
export const rigPath = rigId => `api/v1/rigs/${encodeURIComponent(rigId)}`;

/**
 * @param {string} method
 * @param {string} path
 * @param {unknown} body
 * @returns {Promise<any>}
 */
async function request(method, path, body) {
  const response = await fetch(path, {
    method,
    headers: method === "GET" ? {} : { "Content-Type": "application/json" },
    body: body === undefined ? null : JSON.stringify(body),
    signal: AbortSignal.timeout(longestSilenceMs),
  });
  if (response.status === 401 && path !== sessionPath && await askToSignIn()) {
    return request(method, path, body);
  }

  if (!response.ok) {
    throw new ApiError(response.status, await response.json().catch(() => ({})));
  }

  return response.headers.get("Content-Type")?.includes("json") ? response.json() : null;
}

/** @param {string} path */
export const get = path => request("GET", path, undefined);

/**
 * Makes a change, asking the user to sign in if need be. Gives the answer's JSON, or throws an ApiError.
 * @param {"POST" | "PUT" | "DELETE"} method
 * @param {string} path
 * @param {unknown} [body]
 */
export const send = (method, path, body) => request(method, path, body);

/** @returns {Promise<Session>} */
export const getSession = () => get(sessionPath);

/** @param {string} token */
export const signIn = token => send("POST", sessionPath, { token });

export const signOut = () => send("DELETE", sessionPath);

/** @returns {Promise<Rig[]>} */
export const getRigs = () => get("api/v1/rigs");

/** @type {(rigId: string) => Promise<Rig>} */
export const getRig = rigId => get(rigPath(rigId));

/** @type {(rigId: string) => Promise<Latest>} */
export const getLatest = rigId => get(`${rigPath(rigId)}/latest`);

/** @param {string} rigId Gives the day of its newest sample, or today if it has none. */
export const getNewestDate = rigId => getLatest(rigId).then(latest => latest.date ?? latest.today);

/** @type {(rigId: string, from: string, to: string) => Promise<Curve>} */
export const getCurve = (rigId, from, to) => get(`${rigPath(rigId)}/curve?${new URLSearchParams({ from, to })}`);

/** @type {(rigId: string, from: string, to: string) => string} */
export const exportPath = (rigId, from, to) => `${rigPath(rigId)}/export?${new URLSearchParams({ from, to })}`;

/**
 * @param {string} rigId
 * @param {string} from
 * @param {string} to
 * @param {number} points
 * @returns {Promise<Series>}
 */
export const getSeries = (rigId, from, to, points) =>
  get(`${rigPath(rigId)}/series?${new URLSearchParams({ from, to, points: String(points) })}`);

/**
 * @param {string} rigId
 * @param {string} from
 * @param {string} to
 * @returns {Promise<Day[]>}
 */
export const getDays = (rigId, from, to) => get(`${rigPath(rigId)}/days?${new URLSearchParams({ from, to })}`);

/**
 * @param {string} rigId
 * @param {string} [from] By default the whole record.
 * @returns {Promise<Fault[]>}
 */
export const getFaults = (rigId, from = "") =>
  get(`${rigPath(rigId)}/faults?${new URLSearchParams({ from, lang: language })}`);

/**
 * Follows a rig until the signal aborts, reconnecting for as long as it takes. A hidden tab lets go of its
 * connection, because a browser has only six for all its tabs.
 * @param {string} rigId
 * @param {{ onLatest(latest: Latest): void, onLost(): void }} listener
 * @param {AbortSignal} signal
 */
export function followRig(rigId, listener, signal) {
  /** @type {EventSource | undefined} */
  let source;
  let timer = 0;
  let hasDeclinedLogin = false;

  function close() {
    source?.close();
    clearTimeout(timer);
  }

  function lose() {
    close();
    listener.onLost();
    timer = setTimeout(connect, retryMs);

    // A stream does not say why it failed. An ordinary request does, and asks for a login that has ended.
    if (!hasDeclinedLogin) {
      getRig(rigId).catch(error => {
        hasDeclinedLogin ||= error instanceof ApiError && error.status === 401;
      });
    }
  }

  function connect() {
    close();
    if (document.hidden) {
      return;
    }

    timer = setTimeout(lose, longestSilenceMs);
    source = new EventSource(`${rigPath(rigId)}/events`);
    source.addEventListener("error", lose);
    source.addEventListener("latest", event => {
      clearTimeout(timer);
      timer = setTimeout(lose, longestSilenceMs);
      hasDeclinedLogin = false;
      listener.onLatest(JSON.parse(event.data));
    });
  }

  document.addEventListener("visibilitychange", connect, { signal });
  signal.addEventListener("abort", close);
  connect();
}
