// What the HTTP API sends (docs/http-api.md), and the part of plotly.js that is used.

type Channel =
  | "irradiance_w_m2" | "diffuse_w_m2" | "ambient_c" | "wind_m_s"
  | "collector_in_c" | "collector_out_c" | "flow_l_min" | "pump_pct"
  | "tank_top_c" | "tank_mid_c" | "tank_bottom_c"
  | "coil_in_c" | "coil_out_c" | "air_out_c" | "room_c" | "fan_pct"
  | "heat_w" | "heat_uncertainty_w" | "efficiency" | "efficiency_uncertainty" | "flow_estimate_l_min"
  | "expected_heat_w" | "expected_efficiency" | "expected_out_c" | "expected_system_heat_w"
  | "stored_kwh" | "reserve_h" | "night_left_h";

/** Each key with its English and its Spanish. */
type Phrases = Record<string, [english: string, spanish: string]>;

type Tone = "neutral" | "good" | "warning" | "bad";

/** What is shown at #/rigs/<id>/<path>. */
interface Page {
  path: string;
  title(): string;
  /** Fills the empty root. The signal aborts when the user leaves, and the page must then let go of all it holds. */
  open(root: HTMLElement, rig: Rig, signal: AbortSignal): void;
}

interface Session {
  signed_in: boolean;
  reading_needs_login: boolean;
}

interface Rig {
  id: string;
  name: string;
  time_zone: string;
  area_m2: number;
  least_irradiance_w_m2: number;
  loop_type: "thermosiphon" | "forced" | "assisted" | "once-through";
  has_tank: boolean;
  has_fan_coil: boolean;
  telemetry_topic: string;
  first_sample_at: string | null;
  faults: string[];
}

interface Latest extends Record<Channel, number | null> {
  time: string | null;
  date: string | null;
  utc_offset_min: number;
  today: string;
  age_s: number | null;
  stale: boolean;
  time_source: "clock" | "retimed" | "guessed" | null;
  pump_reason: string | null;
  fan_reason: string | null;
  faults: string[];
  still_learning: boolean;
  estimated: Channel[];
  lacking_for_heat: Channel[];
  lacking_for_expectation: Channel[];
}

interface Fault {
  code: string;
  source: "samples" | "device" | "link";
  active: boolean;
  raised_at: string;
  cleared_at: string | null;
  evidence: string;
  advice: string;
  lost_kwh: number | null;
}

interface Series {
  period_s: number | null;
  time: string[];
  utc_offset_min: number[];
  values: Partial<Record<Channel, (number | null)[]>>;
  estimated: Partial<Record<Channel, boolean[]>>;
}

interface Day {
  date: string;
  samples: number;
  sunlight_kwh: number | null;
  heat_kwh: number | null;
  heat_uncertainty_kwh: number | null;
  expected_heat_kwh: number | null;
  expected_system_heat_kwh: number | null;
  heat_hours: number;
  expected_heat_hours: number;
  estimated: Channel[];
}

interface Curve {
  eta0: number;
  a1_w_m2_k: number;
  a2_w_m2_k2: number;
  points: {
    time: string;
    reduced_temperature_m2_k_w: number;
    irradiance_w_m2: number;
    efficiency: number;
    expected_efficiency: number | null;
    estimated: boolean;
  }[];
}

/** plotly.js adds these once it has drawn. */
interface PlotArea extends HTMLElement {
  on?(event: "plotly_relayout", listener: (change: Record<string, string | undefined>) => void): void;
  removeAllListeners?(event: "plotly_relayout"): void;
}

declare const Plotly: {
  react(plot: HTMLElement, traces: object[], layout: object, config: object): Promise<unknown>;
  purge(plot: HTMLElement): void;
};
