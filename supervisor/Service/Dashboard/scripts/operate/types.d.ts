// What the routes that operate a rig send (docs/http-api.md).

interface Device {
  online: boolean;
  pump: Drive | null;
  fan: Drive | null;
  settings: "equal" | "differs" | "unknown" | "pending" | "refused";
  unsent: string[];
  roles: Channel[];
  probes: Probe[];
  requests: DeviceRequest[];
}

interface Drive {
  speed_pct: number | null;
  reason: string | null;
  has_speed: boolean;
  manual_left_s: number;
  overridden: boolean;
}

interface Probe {
  rom: string;
  role: Channel | null;
  device_role: string | null;
  temperature_c: number | null;
  offset_k: number | null;
  rise_k: number | null;
  warmed: boolean;
  steady: boolean;
  errors: number;
}

interface DeviceRequest {
  id: number;
  action: "pump" | "fan" | "reboot" | "settings";
  state: "pending" | "confirmed" | "refused" | "unanswered";
  time: string;
  result: string | null;
  key: string | null;
  message: string | null;
}

interface Setting {
  key: string;
  value: number | boolean | string;
  least: number | null;
  most: number | null;
  whole: boolean;
  options: string[] | null;
  in_force: number | null;
  confirmed: boolean;
}

interface Check {
  state: "none" | "running" | "empty" | "failed" | "done" | "accepted";
  id: number | null;
  from: string | null;
  to: string | null;
  progress: number;
  message: string | null;
  before: Agreement | null;
  after: Agreement | null;
  held_out_rmse_k: number | null;
  parameters: FittedValue[];
  warnings: string[];
}

interface Agreement {
  verdict: { tone: string; headline: string; details: string[] };
  rmse_k: number | null;
  bias_k: number | null;
  heat_kwh: number | null;
  expected_heat_kwh: number | null;
  faults: string[];
}

interface FittedValue {
  key: string;
  name: string;
  unit: string;
  status: "fitted" | "undetermined" | "impossible" | "withheld";
  prior: number;
  value: number;
  low: number | null;
  high: number | null;
}
