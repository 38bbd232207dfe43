// @ts-check
import { translator } from "../language.js";

export const words = translator({
  title: ["Check the model", "Comprobar el modelo"],
  help: [
    "Compares the model with what was measured, and fits its coefficients. Choose days on which the rig was clean "
      + "and healthy: a fault that is fitted becomes what is expected. Nothing changes until you accept.",
    "Compara el modelo con lo medido y ajusta sus coeficientes. Elija días con la instalación limpia y sin fallos: "
      + "un fallo ajustado pasa a ser lo esperado. Nada cambia hasta que usted acepte.",
  ],
  start: ["Check", "Comprobar"],
  running: ["Checking", "Comprobando"],
  cancel: ["Cancel", "Cancelar"],
  empty: ["Nothing was recorded in that period.", "No hay registros en ese período."],
  failed: ["The check failed.", "La comprobación falló."],
  nothingFitted: [
    "This period determines no coefficient. Choose more days with sun and flow.",
    "Este período no determina ningún coeficiente. Elija más días con sol y caudal.",
  ],
  faults: [
    "Faults in this period: {faults}. Accepting may hide them from now on.",
    "Fallos en este período: {faults}. Aceptar puede ocultarlos en adelante.",
  ],
  agreement: ["Model against measurement", "Modelo frente a medición"],
  period: ["{from} to {to}", "De {from} a {to}"],
  quantity: ["Quantity", "Magnitud"],
  before: ["Before", "Antes"],
  after: ["After", "Después"],
  rmse: ["Outlet error (RMS), K", "Error de salida (RMS), K"],
  heldOut: ["The same, on days left out of the fit, K", "El mismo, en días excluidos del ajuste, K"],
  bias: ["Outlet bias, K", "Sesgo de salida, K"],
  heat: ["Measured heat, kWh", "Calor medido, kWh"],
  expected: ["Expected heat, kWh", "Calor esperado, kWh"],
  coefficients: ["Coefficients", "Coeficientes"],
  interval: ["In brackets, the 95 % interval.", "Entre paréntesis, el intervalo del 95 %."],
  kept: ["kept", "sin cambio"],
  warnings: ["Warnings", "Advertencias"],
  reports: ["Download a report", "Descargar un informe"],
  "report.before": ["Validation before", "Validación previa"],
  "report.calibration": ["Calibration", "Calibración"],
  "report.after": ["Validation after", "Validación posterior"],
  accept: ["Accept", "Aceptar"],
  discard: ["Discard", "Descartar"],
  acceptHelp: [
    "Accepting writes the coefficients to the rig file and sends them to the device. They apply from now on.",
    "Al aceptar, los coeficientes se escriben en el archivo y se envían al dispositivo. Rigen desde ahora.",
  ],
  accepted: ["Accepted. The model uses these coefficients.", "Aceptado. El modelo usa estos coeficientes."],
});
