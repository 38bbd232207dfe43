// @ts-check
import { translator } from "../language.js";

/** @satisfies {Phrases} */
const phrases = {
  title: ["Control", "Control"],
  offline: [
    "The device is not connected. It takes no commands, and gets changed settings when it is back.",
    "El dispositivo no está conectado. No recibe órdenes; los ajustes le llegarán cuando vuelva.",
  ],
  pending: ["Waiting for the device", "Esperando al dispositivo"],
  confirmed: ["Confirmed by the device, {time}", "Confirmado por el dispositivo, {time}"],
  unanswered: [
    "The device did not answer in time. Check its present state before trying again.",
    "El dispositivo no respondió a tiempo. Revise su estado actual antes de reintentar.",
  ],

  noPump: [
    "This rig has no pump. The controller reports overheating and frost in the collector, but cannot prevent them.",
    "Esta instalación no tiene bomba. El controlador avisa del sobrecalentamiento y de la helada en el colector, "
      + "pero no puede evitarlos.",
  ],
  automatic: ["Automatic", "Automático"],
  manual: ["By hand, {minutes} min left", "Manual, quedan {minutes} min"],
  overridden: ["A protection overrides your order.", "Una protección prevalece sobre su orden."],
  speed: ["Speed, %", "Velocidad, %"],
  duration: ["For", "Durante"],
  run: ["Run", "Encender"],
  stop: ["Stop", "Detener"],
  release: ["Back to automatic", "Volver a automático"],
  safety: [
    "An order ends by itself, and never overrides a protection. It is no way to isolate the rig for work.",
    "Una orden termina sola y nunca anula una protección. No sirve para aislar la instalación durante un trabajo.",
  ],
  device: ["Device", "Dispositivo"],
  reboot: ["Restart the device", "Reiniciar el dispositivo"],
  rebootSure: [
    "Restart the device? The pump and the fan stop meanwhile, and orders by hand end.",
    "¿Reiniciar el dispositivo? Mientras tanto se detienen la bomba y el ventilador, y terminan las órdenes manuales.",
  ],

  settings: ["Settings", "Ajustes"],
  save: ["Save and send", "Guardar y enviar"],
  range: ["{least} to {most}", "De {least} a {most}"],
  unsaved: ["Not saved yet", "Aún sin guardar"],
  inForce: ["{limit} °C applies, to stay below boiling", "Rige {limit} °C, para no llegar a hervir"],
  sendAll: ["Send the whole rig file", "Enviar todo el archivo"],
  "settings.equal": ["The device holds the rig file’s settings", "El dispositivo tiene los ajustes del archivo"],
  "settings.differs": [
    "The device’s settings differ from the rig file’s",
    "Los ajustes del dispositivo difieren de los del archivo",
  ],
  "settings.unknown": [
    "The device has not said which settings it holds",
    "El dispositivo no ha indicado qué ajustes tiene",
  ],
  "settings.pending": ["Saved. Waiting for the device", "Guardado. Esperando al dispositivo"],
  "settings.later": ["Saved. To be sent when the device is back", "Guardado. Se enviará cuando vuelva el dispositivo"],
  "settings.refused": [
    "Saved, but the device keeps its earlier settings",
    "Guardado, pero el dispositivo mantiene sus ajustes anteriores",
  ],

  "group.control": ["Collector and tank", "Colector y tanque"],
  "group.fan": ["Room heating", "Calefacción"],
  "control.tank_max_c": ["Heat the tank up to, °C", "Calentar el tanque hasta, °C"],
  "control.on_delta_k": ["Start the pump at a difference of, K", "Arrancar la bomba con una diferencia de, K"],
  "control.off_delta_k": ["Stop the pump at a difference of, K", "Parar la bomba con una diferencia de, K"],
  "control.collector_stop_c": ["Overheat stop of the collector, °C", "Límite del colector para bombear, °C"],
  "control.recooling": ["Cool the tank at night", "Enfriar el tanque de noche"],
  "control.holiday_c": ["On holiday, cool it to, °C", "En vacaciones, enfriarlo hasta, °C"],
  "control.frost_protection": ["Frost protection", "Protección antihielo"],
  "control.collector_cooling": ["Cool the collector with a full tank", "Enfriar el colector con el tanque lleno"],
  "fan.room_set_c": ["Room in comfort hours, °C", "Habitación en horas de confort, °C"],
  "fan.room_setback_c": ["Room at other times, °C", "Habitación el resto del tiempo, °C"],
  "fan.comfort_from_h": ["Comfort from, hour", "Confort desde la hora"],
  "fan.comfort_to_h": ["Comfort until, hour", "Confort hasta la hora"],
  "fan.dump_heat": ["Shed spare heat into the room", "Disipar el calor sobrante en la habitación"],
  "option.true": ["Yes", "Sí"],
  "option.false": ["No", "No"],
  "option.off": ["No", "No"],
  "option.night": ["Down to its maximum", "Hasta su máximo"],
  "option.holiday": ["Holiday", "Vacaciones"],
};

export const words = translator(phrases);

export const phraseKeys = Object.keys(phrases);

/**
 * @param {string} key
 * @returns {key is keyof typeof phrases}
 */
const isKnown = key => key in phrases;

/** @param {string} key An unknown one is shown as it came. */
export const wordsOr = key => isKnown(key) ? words(key) : key;
