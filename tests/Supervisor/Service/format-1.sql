CREATE TABLE alerts (
  alert INTEGER PRIMARY KEY,
  rig_id TEXT NOT NULL,
  code TEXT NOT NULL,
  is_raised INTEGER NOT NULL,
  time_ms INTEGER NOT NULL,
  json TEXT NOT NULL,
  due INTEGER NOT NULL
);

CREATE INDEX alerts_due ON alerts (alert) WHERE due != 0;

CREATE TABLE audit (
  entry INTEGER PRIMARY KEY AUTOINCREMENT,
  time_ms INTEGER NOT NULL,
  is_access INTEGER NOT NULL,
  rig_id TEXT NOT NULL,
  who TEXT NOT NULL,
  action TEXT NOT NULL,
  detail TEXT NOT NULL,
  result TEXT NOT NULL
);

CREATE INDEX audit_by_kind ON audit (is_access, entry);

CREATE TABLE boots (
  boot_key INTEGER PRIMARY KEY,
  rig INTEGER NOT NULL,
  boot INTEGER NOT NULL,
  started_ms INTEGER,
  is_clocked INTEGER NOT NULL DEFAULT 0,
  UNIQUE (rig, boot)
);

CREATE TABLE faults (
  fault INTEGER PRIMARY KEY,
  rig INTEGER NOT NULL,
  source INTEGER NOT NULL,
  code TEXT NOT NULL,
  raised_ms INTEGER NOT NULL,
  cleared_ms INTEGER,
  evidence_en TEXT NOT NULL,
  evidence_es TEXT NOT NULL,
  advice_en TEXT NOT NULL,
  advice_es TEXT NOT NULL,
  lost_wh INTEGER,
  explains INTEGER NOT NULL
);

CREATE INDEX faults_by_end ON faults (rig, cleared_ms);

CREATE TABLE meters (
  rig INTEGER PRIMARY KEY,
  reset_ms INTEGER NOT NULL,
  since_ms INTEGER NOT NULL,
  gained_j INTEGER NOT NULL,
  lost_j INTEGER NOT NULL,
  shown_gained_j INTEGER NOT NULL,
  shown_lost_j INTEGER NOT NULL
);

CREATE TABLE outbox (
  entry INTEGER PRIMARY KEY AUTOINCREMENT,
  rig INTEGER NOT NULL,
  from_ms INTEGER NOT NULL,
  to_ms INTEGER NOT NULL
);

CREATE TABLE quarantine (
  rig INTEGER NOT NULL,
  time_ms INTEGER NOT NULL,
  reason TEXT NOT NULL,
  PRIMARY KEY (rig, time_ms)
) WITHOUT ROWID;

CREATE TABLE receipts (
  boot_key INTEGER NOT NULL,
  first_seq INTEGER NOT NULL,
  seq INTEGER NOT NULL,
  PRIMARY KEY (boot_key, first_seq)
) WITHOUT ROWID;

CREATE TABLE rigs (
  rig INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  latest_ms INTEGER,
  learnt BLOB,
  diagnosed_ms INTEGER,
  revised_ms INTEGER,
  pruned_ms INTEGER,
  dropped INTEGER NOT NULL DEFAULT 0
);

CREATE TABLE sample_rows (
  rig INTEGER NOT NULL,
  time_ms INTEGER NOT NULL,
  boot_key INTEGER,
  seq INTEGER,
  sample_count INTEGER NOT NULL,
  span_ms INTEGER NOT NULL,
  time_source INTEGER NOT NULL,
  pump_reason INTEGER NOT NULL,
  fan_reason INTEGER NOT NULL,
  duration_ms INTEGER NOT NULL,
  estimated INTEGER NOT NULL,
  irradiance_w_m2_e1 INTEGER,
  diffuse_w_m2_e1 INTEGER,
  ambient_c_e3 INTEGER,
  wind_m_s_e2 INTEGER,
  collector_in_c_e3 INTEGER,
  collector_out_c_e3 INTEGER,
  flow_l_min_e3 INTEGER,
  pump_pct_e1 INTEGER,
  tank_top_c_e3 INTEGER,
  tank_mid_c_e3 INTEGER,
  tank_bottom_c_e3 INTEGER,
  coil_in_c_e3 INTEGER,
  coil_out_c_e3 INTEGER,
  air_out_c_e3 INTEGER,
  room_c_e3 INTEGER,
  fan_pct_e1 INTEGER,
  heat_w_e1 INTEGER,
  heat_uncertainty_w_e1 INTEGER,
  efficiency_e4 INTEGER,
  efficiency_uncertainty_e4 INTEGER,
  flow_estimate_l_min_e3 INTEGER,
  expected_heat_w_e1 INTEGER,
  expected_efficiency_e4 INTEGER,
  expected_out_c_e3 INTEGER,
  expected_system_heat_w_e1 INTEGER,
  stored_kwh_e3 INTEGER,
  reserve_h_e2 INTEGER,
  night_left_h_e2 INTEGER,
  PRIMARY KEY (rig, time_ms)
) WITHOUT ROWID;

CREATE VIEW samples AS
SELECT rigs.id AS rig, time_ms, boot, seq, sample_count, duration_ms,
  irradiance_w_m2_e1 / 1e1 AS irradiance_w_m2,
  diffuse_w_m2_e1 / 1e1 AS diffuse_w_m2,
  ambient_c_e3 / 1e3 AS ambient_c,
  wind_m_s_e2 / 1e2 AS wind_m_s,
  collector_in_c_e3 / 1e3 AS collector_in_c,
  collector_out_c_e3 / 1e3 AS collector_out_c,
  flow_l_min_e3 / 1e3 AS flow_l_min,
  pump_pct_e1 / 1e1 AS pump_pct,
  tank_top_c_e3 / 1e3 AS tank_top_c,
  tank_mid_c_e3 / 1e3 AS tank_mid_c,
  tank_bottom_c_e3 / 1e3 AS tank_bottom_c,
  coil_in_c_e3 / 1e3 AS coil_in_c,
  coil_out_c_e3 / 1e3 AS coil_out_c,
  air_out_c_e3 / 1e3 AS air_out_c,
  room_c_e3 / 1e3 AS room_c,
  fan_pct_e1 / 1e1 AS fan_pct,
  heat_w_e1 / 1e1 AS heat_w,
  heat_uncertainty_w_e1 / 1e1 AS heat_uncertainty_w,
  efficiency_e4 / 1e4 AS efficiency,
  efficiency_uncertainty_e4 / 1e4 AS efficiency_uncertainty,
  flow_estimate_l_min_e3 / 1e3 AS flow_estimate_l_min,
  expected_heat_w_e1 / 1e1 AS expected_heat_w,
  expected_efficiency_e4 / 1e4 AS expected_efficiency,
  expected_out_c_e3 / 1e3 AS expected_out_c,
  expected_system_heat_w_e1 / 1e1 AS expected_system_heat_w,
  stored_kwh_e3 / 1e3 AS stored_kwh,
  reserve_h_e2 / 1e2 AS reserve_h,
  night_left_h_e2 / 1e2 AS night_left_h
FROM sample_rows JOIN rigs USING (rig) LEFT JOIN boots USING (boot_key);

CREATE TABLE sessions (
  digest TEXT PRIMARY KEY,
  expires_ms INTEGER NOT NULL
) WITHOUT ROWID;

CREATE TABLE stale_summaries (
  rig INTEGER NOT NULL,
  start_ms INTEGER NOT NULL,
  PRIMARY KEY (rig, start_ms)
) WITHOUT ROWID;

CREATE TABLE summaries (
  rig INTEGER NOT NULL,
  width_ms INTEGER NOT NULL,
  start_ms INTEGER NOT NULL,
  sums BLOB NOT NULL,
  is_sealed INTEGER NOT NULL,
  PRIMARY KEY (rig, width_ms, start_ms)
) WITHOUT ROWID;
