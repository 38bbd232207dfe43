// @ts-check
// The words that several pages share. Each page's own are in its folder.
import { translator } from "./language.js";

/** @satisfies {Phrases} */
const phrases = {
  "app.unreachable": ["The supervisor does not answer. Trying again.", "El supervisor no responde. Reintentando."],
  "app.retry": ["Try again", "Reintentar"],
  "app.earlier": ["Earlier", "Anterior"],
  "app.later": ["Later", "Siguiente"],
  "app.noAnswer": ["The supervisor does not answer.", "El supervisor no responde."],

  "period.from": ["First day", "Primer día"],
  "period.to": ["Last day", "Último día"],
  "period.order": ["Choose both days, the earlier one first.", "Elija ambos días, primero el más antiguo."],
  "period.tooLong": ["Choose at most ten years at a time.", "Elija como máximo diez años cada vez."],

  "status.live": ["Live", "En vivo"],
  "status.stale": ["Not live", "Sin datos recientes"],
  "status.waiting": ["Waiting", "Esperando"],
  "status.disconnected": ["Disconnected", "Sin conexión"],
  "status.site": ["{area} m² collector · times in {zone}", "Colector de {area} m² · horas de {zone}"],

  "health.good": ["No faults found", "No se detectan fallos"],
  "health.unknown": ["No faults found up to the last sample", "Sin fallos hasta la última muestra"],
  "health.lost": ["Lost: about {energy} kWh.", "Pérdida estimada: unos {energy} kWh."],
  "health.advice": ["What to do:", "Qué hacer:"],
  "health.since": ["{code} · raised {time}", "{code} · detectado el {time}"],

  "fault.low-yield": ["The collector gives too little heat", "El colector entrega poco calor"],
  "fault.no-flow": ["Nothing flows through the collector", "No hay caudal en el colector"],
  "fault.night-circulation": ["The loop circulates at night", "El circuito circula de noche"],
  "fault.tank-losses": ["The tank loses too much heat", "El tanque pierde demasiado calor"],
  "fault.probes-swapped": ["Two probes are swapped", "Hay dos sondas intercambiadas"],
  "fault.probe-stuck": ["A probe is stuck", "Una sonda marca un valor fijo"],
  "fault.probe-missing": ["A probe gives no reading", "Una sonda no da lectura"],
  "fault.pyranometer": ["The pyranometer reads wrongly", "El piranómetro mide mal"],
  "fault.overheat": ["Overheating", "Sobrecalentamiento"],
  "fault.frost": ["Risk of freezing", "Riesgo de congelación"],
  "fault.short-cycling": ["The pump starts too often", "La bomba arranca con demasiada frecuencia"],
  "fault.offline": ["The rig is offline", "La instalación está sin conexión"],

  "value.missing": ["No reading", "Sin lectura"],
  "value.estimated": ["Estimated, not measured", "Estimado, no medido"],

  "drive.on": ["On", "En marcha"],
  "drive.part": ["On, {percent} %", "En marcha, {percent} %"],
  "drive.off": ["Off", "En reposo"],
  "drive.unknown": ["Not reported", "Sin informar"],

  "reason.unstated": ["The device gave no reason.", "El dispositivo no indicó el motivo."],
  "reason.not-fitted": ["This rig has none fitted.", "Esta instalación no tiene."],
  "reason.start-up": [
    "The controller has just started and is waiting for its probes.",
    "El controlador acaba de arrancar y espera a sus sondas.",
  ],
  "reason.probe-missing": [
    "A probe that the controller needs gives no reading.",
    "Una sonda que el controlador necesita no da lectura.",
  ],
  "reason.collector-overheated": [
    "The collector is too hot to pump through safely.",
    "El colector está demasiado caliente para bombear con seguridad.",
  ],
  "reason.tank-full": [
    "The tank has reached its highest allowed temperature.",
    "El tanque alcanzó su temperatura máxima permitida.",
  ],
  "reason.collector-warm": [
    "The collector is warmer than the tank, so there is heat to collect.",
    "El colector está más caliente que el tanque, así que hay calor que captar.",
  ],
  "reason.collector-cool": [
    "The collector is not warm enough to heat the tank.",
    "El colector no está lo bastante caliente para calentar el tanque.",
  ],
  "reason.minimum-run": ["It is finishing its minimum running time.", "Está completando su tiempo mínimo de marcha."],
  "reason.minimum-rest": [
    "It is resting before it may start again.",
    "Está en pausa antes de poder arrancar de nuevo.",
  ],
  "reason.room-cold": ["The room is calling for heat.", "La habitación pide calor."],
  "reason.room-warm": ["The room is warm enough.", "La habitación está lo bastante caliente."],
  "reason.coil-cold": [
    "The water is too cool to heat the room.",
    "El agua está demasiado fría para calentar la habitación.",
  ],
  "reason.tank-limit": ["The tank is at its safety limit.", "El tanque está en su límite de seguridad."],
  "reason.frost": ["It is keeping the collector from freezing.", "Está evitando que el colector se congele."],
  "reason.frost-drained": [
    "The collector stays drained because of frost.",
    "El colector permanece vacío por la helada.",
  ],
  "reason.collector-cooling": ["It is cooling a very hot collector.", "Está enfriando un colector muy caliente."],
  "reason.recooling": [
    "It is cooling the tank through the collector.",
    "Está enfriando el tanque a través del colector.",
  ],
  "reason.manual": ["It was set by hand.", "Se fijó a mano."],
  "reason.filling": ["It is filling the collector.", "Está llenando el colector."],
  "reason.buoyancy": ["The water circulates by itself.", "El agua circula por sí sola."],
  "reason.kick": ["It is running briefly to sense the collector.", "Funciona un momento para medir el colector."],
  "reason.anti-seize": ["It is running briefly so that it does not seize.", "Funciona un momento para no agarrotarse."],
  "reason.heat-dump": ["It is shedding heat from a full tank.", "Está disipando calor de un tanque lleno."],
  "reason.heat-pays": [
    "The model expects more heat than the pump and the pipes cost.",
    "El modelo prevé más calor del que cuestan la bomba y las tuberías.",
  ],
  "reason.passing-cloud": [
    "It keeps running through what should be a passing cloud.",
    "Sigue en marcha durante lo que parece una nube pasajera.",
  ],
  "reason.not-worth-running": [
    "The heat to be had would not pay for the pump and the cold pipes.",
    "El calor disponible no compensaría la bomba ni las tuberías frías.",
  ],
  "reason.estimated-warm": [
    "The collector probe has failed. By the model, there is heat to collect.",
    "La sonda del colector falló. Según el modelo, hay calor que recoger.",
  ],
  "reason.estimated-cool": [
    "The collector probe has failed. By the model, the collector is too cool.",
    "La sonda del colector falló. Según el modelo, el colector está demasiado frío.",
  ],
  "reason.rationing": [
    "The room is kept a little cooler, so that the heat lasts the night.",
    "La habitación se mantiene algo más fresca para que el calor dure toda la noche.",
  ],

  "group.loop": ["Collector loop", "Circuito del colector"],
  "group.weather": ["Weather", "Meteorología"],
  "group.tank": ["Tank", "Tanque"],
  "group.coil": ["Fan coil", "Ventiloconvector"],

  "chart.efficiency": ["Efficiency", "Eficiencia"],
  "chart.heat": ["Heat", "Calor"],
  "chart.irradiance": ["Sunlight on the collector", "Sol sobre el colector"],
  "chart.temperatures": ["Temperatures", "Temperaturas"],
  "chart.drives": ["Pump and fan", "Bomba y ventilador"],
  "chart.measured": ["Measured", "Medido"],
  "chart.expected": ["Expected", "Esperado"],
  "chart.estimated": ["Estimated", "Estimado"],
  "chart.band": ["95 % uncertainty", "Incertidumbre del 95 %"],
  "chart.empty": ["Nothing to show for this period.", "No hay nada que mostrar en este período."],

  "channel.irradiance_w_m2": ["Irradiance", "Irradiancia"],
  "channel.diffuse_w_m2": ["Diffuse irradiance", "Irradiancia difusa"],
  "channel.ambient_c": ["Outdoor air", "Aire exterior"],
  "channel.wind_m_s": ["Wind", "Viento"],
  "channel.collector_in_c": ["Collector inlet", "Entrada del colector"],
  "channel.collector_out_c": ["Collector outlet", "Salida del colector"],
  "channel.flow_l_min": ["Flow", "Caudal"],
  "channel.pump_pct": ["Pump", "Bomba"],
  "channel.tank_top_c": ["Tank top", "Tanque, arriba"],
  "channel.tank_mid_c": ["Tank middle", "Tanque, en medio"],
  "channel.tank_bottom_c": ["Tank bottom", "Tanque, abajo"],
  "channel.expected_system_heat_w": ["Expected heat of the whole system", "Calor esperado de todo el sistema"],
  "channel.stored_kwh": ["Heat stored above 20 °C", "Calor acumulado sobre 20 °C"],
  "channel.reserve_h": ["The tank can heat the room for", "Autonomía de calefacción"],
  "channel.night_left_h": ["Night ahead", "Noche por delante"],
  "channel.coil_in_c": ["Coil inlet", "Entrada del serpentín"],
  "channel.coil_out_c": ["Coil outlet", "Salida del serpentín"],
  "channel.air_out_c": ["Blown air", "Aire impulsado"],
  "channel.room_c": ["Room", "Habitación"],
  "channel.fan_pct": ["Fan", "Ventilador"],
  "channel.heat_w": ["Heat", "Calor"],
  "channel.heat_uncertainty_w": ["Uncertainty of heat", "Incertidumbre del calor"],
  "channel.efficiency": ["Efficiency", "Eficiencia"],
  "channel.efficiency_uncertainty": ["Uncertainty of efficiency", "Incertidumbre de la eficiencia"],
  "channel.flow_estimate_l_min": ["Estimated flow", "Caudal estimado"],
  "channel.expected_heat_w": ["Expected heat", "Calor esperado"],
  "channel.expected_efficiency": ["Expected efficiency", "Eficiencia esperada"],
  "channel.expected_out_c": ["Expected outlet", "Salida esperada"],
};

/** @typedef {keyof typeof phrases} TextKey */

export const text = translator(phrases);

/** @param {string} code An unknown code is shown as it came. */
export function faultTitle(code) {
  const key = `fault.${code}`;
  return key in phrases ? text(/** @type {TextKey} */ (key)) : code;
}

/** @param {string | null} code Why the pump or the fan is as it is. An unknown code is shown as it came. */
export function reasonText(code) {
  const key = `reason.${code ?? "unstated"}`;
  return key in phrases ? text(/** @type {TextKey} */ (key)) : String(code);
}
