// @ts-check
// Says why something was refused, in the page's language. The supervisor and the device speak only English.
import { ApiError } from "./api.js";
import { notice } from "./controls.js";
import { element } from "./dom.js";
import { translator } from "./language.js";
import { text } from "./strings.js";

/**
 * By the code of the supervisor's error or of the device's reply, where the code says it all.
 * @satisfies {Phrases}
 */
const codes = {
  "login-needed": ["Sign in to do this.", "Inicie sesión para hacerlo."],
  "wrong-token": ["That is not this supervisor’s token.", "Esa no es la clave de este supervisor."],
  "read-only": ["That token only reads. Use the full one.", "Esa clave es de solo lectura. Use la clave completa."],
  "too-many-logins": ["Too many wrong tokens. Wait a minute.", "Demasiadas claves erróneas. Espere un minuto."],
  "too-many-requests": ["Too many requests. Wait ten seconds.", "Demasiadas solicitudes. Espere diez segundos."],
  "unknown-rig": [
    "The supervisor no longer has this rig. Load the page again.",
    "El supervisor ya no tiene esta instalación. Vuelva a cargar la página.",
  ],
  "offline": ["The device is not connected.", "El dispositivo no está conectado."],
  "busy": ["Something earlier has not ended. Try again soon.", "Hay algo en curso. Reintente en un momento."],
  "not-steady": [
    "The chosen probes have not been steady for two minutes. Stir the bath, and wait.",
    "Las sondas elegidas no llevan dos minutos estables. Remueva el baño y espere.",
  ],
  "probes-disagree": [
    "The probes differ by more than 1.5 K. One is not in the bath, or is faulty. Nothing was changed.",
    "Las sondas difieren en más de 1,5 K. Alguna no está en el baño o está averiada. No se cambió nada.",
  ],
  "no-role": ["Give each probe in the bath a role first.", "Primero asigne una función a cada sonda del baño."],
  "no-rig-file": [
    "This rig was not read from a file, so it cannot be changed.",
    "Esta instalación no se leyó de un archivo, así que no se puede modificar.",
  ],
  "rig-changed": [
    "The rig file has changed since this check began. Send it to the device, and check again.",
    "El archivo cambió desde que empezó esta comprobación. Envíelo al dispositivo y repítala.",
  ],
  "nothing-to-accept": [
    "That result is no longer on offer. Check again.",
    "Ese resultado ya no está disponible. Repita la comprobación.",
  ],

  "wrong-boot": [
    "The device restarted before the order arrived. Give it again.",
    "El dispositivo se reinició antes de recibir la orden. Repítala.",
  ],
  "expired": ["The order arrived too late. Give it again.", "La orden llegó demasiado tarde. Repítala."],
  "superseded": ["The device has taken a later order.", "El dispositivo ya aceptó una orden posterior."],
  "flash-failed": [
    "The device could not store the settings. Restart it, and send them again.",
    "El dispositivo no pudo guardar los ajustes. Reinícielo y vuelva a enviarlos.",
  ],
};

/**
 * By a part of the message: the rules that the form of the settings can break, in the form's own terms.
 * @satisfies {Phrases}
 */
const causes = {
  "control.on_delta_k: is not above": [
    "The difference that starts the pump must be above the one that stops it.",
    "La diferencia que arranca la bomba debe ser mayor que la que la detiene.",
  ],
  "control.assist_delta_k: is not above": [
    "The difference that starts the pump must be below the rig file’s control.assist_delta_k.",
    "La diferencia que arranca la bomba debe ser menor que control.assist_delta_k en el archivo de la instalación.",
  ],
  "control.collector_stop_c: is below": [
    "The collector’s overheat stop must not be below the temperature that the tank is heated to.",
    "El límite del colector no puede ser menor que la temperatura hasta la que se calienta el tanque.",
  ],
  "control.collector_stop_c: could never fire": [
    "The collector’s probe cannot read as high as that overheat stop. Lower it, or fit a Pt1000.",
    "La sonda del colector no llega a medir ese límite. Bájelo o instale una Pt1000.",
  ],
};

/**
 * What is said above the English message, where only that has the particulars.
 * @satisfies {Phrases}
 */
const leads = {
  "not-saved": [
    "Nothing was saved. The rig file would break a rule, or cannot be read or written.",
    "No se guardó nada. El archivo de la instalación incumpliría una regla, o no se puede leer o escribir.",
  ],
  "store-failed": [
    "The supervisor cannot use its database. Check its disk.",
    "El supervisor no puede usar su base de datos. Revise su disco.",
  ],
  "supervisor": ["The supervisor refused the request.", "El supervisor rechazó la solicitud."],
  "device": ["The device refused the request.", "El dispositivo rechazó la solicitud."],
};

const words = translator({ ...codes, ...causes, ...leads });

/**
 * @template {string} Key
 * @param {Record<Key, unknown>} phrases
 */
const keysOf = phrases => /** @type {Key[]} */ (Object.keys(phrases));

/**
 * @param {string} lead
 * @param {string} english
 */
export function detailedNotice(lead, english) {
  const made = notice(lead, "bad");
  made.append(element("code", { lang: "en" }, english));
  return made;
}

/**
 * @param {"supervisor" | "device"} refuser
 * @param {string | null} code
 * @param {string} message
 */
function explain(refuser, code, message) {
  const known = keysOf(codes).find(key => key === code) ?? keysOf(causes).find(key => message.includes(key));
  const lead = keysOf(leads).find(key => key === code) ?? refuser;
  return known ? notice(words(known), "bad") : detailedNotice(words(lead), message);
}

/** @param {unknown} error What a request threw. An answer without a code is a proxy's, not the supervisor's. */
export const failureNotice = error => (error instanceof ApiError && error.code
  ? explain("supervisor", error.code, error.message)
  : notice(text("app.noAnswer"), "bad"));

/** @param {DeviceRequest} request One that the device refused. */
export const replyNotice = ({ result, key, message }) =>
  explain("device", result, key ? `${key}: ${message}` : result ?? "");
