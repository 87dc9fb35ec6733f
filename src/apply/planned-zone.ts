import type { ZonePlan } from '../plan/zone/index.ts';
import type { ZoneState } from '../plan/zone-state.ts';
import type { Snapshot } from '../providers/contract/provider.ts';

export interface ReadZone {
  snapshot: Snapshot;
  state: ZoneState;
}

export interface PlannedZone extends ReadZone {
  plan: ZonePlan;
}
