// @ts-check
import { translator } from "../language.js";

export const words = translator({
  "rig": ["Rig", "Instalación"],
  "allRigs": ["All rigs", "Todas las instalaciones"],
  "pages": ["Pages", "Páginas"],
  "more": ["More", "Más"],
  "otherLanguage": ["Español", "English"],
  "darkTheme": ["Dark theme", "Tema oscuro"],
  "unknownRig": ["This supervisor has no rig “{id}”.", "Este supervisor no tiene la instalación «{id}»."],
  "key": [
    "≈ estimated, not measured · – no reading · ±\u00a095 % uncertainty",
    "≈ estimado, no medido · – sin lectura · ±\u00a0incertidumbre del 95 %",
  ],
  "credit": ["Charts by plotly.js (MIT licence)", "Gráficos de plotly.js (licencia MIT)"],

  "signIn": ["Sign in", "Iniciar sesión"],
  "signOut": ["Sign out", "Cerrar sesión"],
  "cancel": ["Cancel", "Cancelar"],
  "token": ["Access token", "Clave de acceso"],
  "tokenSource": [
    "To see the token, run this on the supervisor’s machine:",
    "Para ver la clave, ejecute esto en la máquina del supervisor:",
  ],
  "demoToken": [
    "The demo has a token of its own: open the link that it printed.",
    "La demostración tiene su propia clave: abra el enlace que mostró al arrancar.",
  ],
  "loginNeeded": ["Sign in to see this supervisor’s rigs.", "Inicie sesión para ver las instalaciones."],
});
