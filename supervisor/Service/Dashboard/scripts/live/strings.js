// @ts-check
import { translator } from "../language.js";

/** @satisfies {Phrases} */
const phrases = {
  "title": ["Live", "En vivo"],

  "loop.thermosiphon": ["Thermosiphon", "Termosifón"],
  "loop.forced": ["Pumped loop", "Circuito forzado"],
  "loop.assisted": ["Thermosiphon with a pump", "Termosifón con bomba"],
  "loop.once-through": ["Once-through", "Un solo paso"],

  "drawing.air": ["Air", "Aire"],
  "drawing.outlet": ["Outlet", "Salida"],
  "drawing.inlet": ["Inlet", "Entrada"],
  "drawing.flow": ["Flow", "Caudal"],
  "drawing.stored": ["Stored", "Acumulado"],
  "drawing.fresh": ["Fresh water", "Agua de red"],
  "drawing.supply": ["Supply", "Suministro"],
  "drawing.hot": ["Hot water", "Agua caliente"],
  "drawing.blown": ["Blown air", "Impulsión"],
  "drawing.room": ["Room", "Habitación"],

  "circulation.title": ["Circulation", "Circulación"],
  "circulation.forward": ["Flowing", "Circula"],
  "circulation.backward": ["Backwards", "En sentido inverso"],
  "circulation.still": ["Still", "En reposo"],
  "circulation.thermosiphon": [
    "Water rises by itself while the collector is warmer than the tank.",
    "El agua sube por sí sola mientras el colector está más caliente que el tanque.",
  ],
  "circulation.once-through": ["Fresh water passes the collector once.", "El agua pasa una sola vez por el colector."],

  "notice.stale": [
    "The last sample was taken {ago}. This page shows that sample and its day, {date}.",
    "La última muestra se tomó {ago}. Esta página presenta esa muestra y su día, el {date}.",
  ],
  "notice.future": [
    "The last sample is dated in the future. Check the clocks of the device and the supervisor.",
    "La última muestra tiene fecha futura. Revise los relojes del dispositivo y del supervisor.",
  ],
  "notice.guessed": [
    "The device’s clock is not set, so the time of this sample is a guess.",
    "El reloj del dispositivo no está en hora, así que la hora de esta muestra es aproximada.",
  ],
  "notice.history": [
    "The day’s charts and totals could not be updated. Trying again.",
    "No se pudieron actualizar los gráficos ni los totales del día. Reintentando.",
  ],

  "empty.title": ["No samples from this rig yet", "Aún no hay muestras de esta instalación"],
  "empty.topic": [
    "Power the board and point it at this supervisor’s MQTT broker. The built-in broker takes other machines only "
      + "if --mqtt-listen names a network address. This page fills in when a sample arrives on:",
    "Encienda la placa y apúntela al bróker MQTT de este supervisor. El bróker integrado solo acepta otras máquinas "
      + "si --mqtt-listen indica una dirección de red. Esta página se completa cuando llega una muestra a:",
  ],
  "empty.message": [
    "Any MQTT client can send one. This is a complete message, and would be stored like any other:",
    "Cualquier cliente MQTT puede enviar una. Este es un mensaje completo y se guardaría como cualquier otro:",
  ],
  "empty.health": ["See whether messages arrive or are refused", "Ver si los mensajes llegan o se rechazan"],

  "figure.efficiency": ["Efficiency", "Eficiencia"],
  "figure.heat": ["Heat", "Calor"],
  "figure.today": ["Heat today", "Calor de hoy"],
  "figure.day": ["Heat on {date}", "Calor del {date}"],
  "figure.expected": ["Expected", "Esperado"],
  "figure.share": ["{share} % of expected", "{share} % de lo esperado"],
  "figure.dark": [
    "Too little sun for an efficiency: under {least} W/m².",
    "Hay muy poco sol para calcular la eficiencia: menos de {least} W/m².",
  ],
  "figure.stored": [
    "Over 100 % while the collector gives up stored heat, as after a cloud or a pump start.",
    "Supera el 100 % mientras el colector cede calor acumulado, como tras una nube o un arranque.",
  ],
  "figure.estimated": [
    "Estimated from the temperatures, with no flow meter.",
    "Estimado a partir de las temperaturas, sin caudalímetro.",
  ],
  "figure.learning": [
    "Still learning the loop’s flow, so the band is wide. It usually narrows in two sunny days.",
    "Aún se está aprendiendo el caudal, por eso la banda es ancha. Suele estrecharse en dos días de sol.",
  ],
  "figure.lacking": ["Cannot be measured without: {channels}.", "No se puede medir sin: {channels}."],
  "figure.lackingExpected": ["No expectation without: {channels}.", "No hay valor esperado sin: {channels}."],
  "figure.sunlight": [
    "From {sunlight} kWh of sunlight on the collector.",
    "De {sunlight} kWh de sol sobre el colector.",
  ],
  "figure.system": [
    "A healthy system would have gathered {heat} kWh from this weather and tank.",
    "Un sistema en buen estado habría captado {heat} kWh con este clima y este tanque.",
  ],
  "figure.noTotal": [
    "A total needs heat from two samples in a row.",
    "Un total necesita el calor de dos muestras seguidas.",
  ],
  "figure.unequal": [
    "Measured over {measured} h but expected over {expected} h, so the two do not compare.",
    "Medido durante {measured} h y esperado durante {expected} h: no son comparables.",
  ],
};

/** @typedef {keyof typeof phrases} LiveKey */

export const words = translator(phrases);
