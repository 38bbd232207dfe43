// @ts-check
import { translator } from "../language.js";

export const words = translator({
  "title": ["Export", "Exportar"],
  "download": ["Download CSV", "Descargar CSV"],
  "count": ["Samples: {samples}. Days with data: {days}.", "Muestras: {samples}. Días con datos: {days}."],
  "none": ["There are no samples on these days.", "No hay muestras en estos días."],
  "contents": ["What the file holds", "Qué contiene el archivo"],
  "rows": [
    "One row for each sample, with the unit in each column’s name. A missing value is an empty cell, and the last "
      + "column names the values that are estimates.",
    "Una fila por muestra, con la unidad en el nombre de cada columna. Un valor ausente es una celda vacía, y la "
      + "última columna indica qué valores son estimados.",
  ],
  "format": [
    "The days are those of {zone}; times in the file are UTC. Commas separate the columns, and decimals have a point.",
    "Los días son los de {zone}; las horas del archivo son UTC. Las columnas se separan con comas y los decimales "
      + "con punto: indíquelo al importarlo en una hoja de cálculo.",
  ],
});
