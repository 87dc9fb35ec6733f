import type { ZonePlan } from '../plan/zone/index.ts';
import type { Snapshot } from '../providers/contract/provider.ts';
import type { ZoneState } from '../zones/zone-state.ts';

export interface ReadZone {
  snapshot: Snapshot;
  state: ZoneState;
}

export interface PlannedZone extends ReadZone {
  plan: ZonePlan;
}
