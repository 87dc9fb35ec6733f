import type { PlannedZone, ReadZone } from '../apply/planned-zone.ts';
import type { Findings } from '../base/findings.ts';
import { hiddenNames } from '../desired/wildcard.ts';
import { setKey, type Zone } from '../dns/record.ts';
import type { PlanContext } from '../plan/context.ts';
import { changesAddress, type PlanEntry } from '../plan/entry.ts';
import { mostDeletes } from '../plan/gates/delete-limit.ts';
import { isOurRecord } from '../plan/slot.ts';
import { planHomeless, planZone, type ZonePlan } from '../plan/zone/index.ts';
import { describeDeleteLimit } from '../report/reasons.ts';
import { ZoneState } from '../zones/zone-state.ts';
import { checkIdentity } from './identity.ts';
import type { Settings } from './settings.ts';
import type { Survey } from './survey.ts';

/** Plans the zones of one pass, and applies what spans them all: our identity, and the limit on deletions. */
export class Planner {
  private readonly context: PlanContext;
  private readonly deletions = new Set<string>();
  private owned = 0;

  constructor(
    private readonly survey: Survey,
    private readonly settings: Settings,
    known: Pick<PlanContext, 'desired' | 'home' | 'sourceNames'>,
    private readonly findings: Findings,
  ) {
    const { provider, scope, registry } = survey;
    const { policy, remove, ttl } = settings;
    this.context = { ...known, provider, scope, registry, policy, remove, ttl };
  }

  async planAll(): Promise<PlannedZone[]> {
    const planEach = async () => {
      const plans = await this.survey.limit.map(this.survey.zones, (zone) =>
        this.findings.attempt(this.plan(zone), zone.state.zone.name),
      );
      return plans.filter((zone) => zone !== undefined);
    };
    const planned = await planEach();
    const suspicion = checkIdentity(planned, this.settings.registry.self);
    if (suspicion) this.findings[suspicion.level === 'warning' ? 'warnings' : 'errors'].push(suspicion.text);
    const lost = suspicion?.level === 'lost';
    this.context.identityLost = lost;
    this.owned = planned.reduce(
      (sum, { plan }) => sum + new Set(plan.slots.filter(isOurRecord).map(setKey)).size,
      0,
    );
    return !lost && this.fitsLimit(planned) ? planned : planEach();
  }

  async read(zone: Zone): Promise<ReadZone> {
    const snapshot = await this.survey.provider.readZone(zone);
    return { snapshot, state: new ZoneState(zone, snapshot.sets, this.context.registry) };
  }

  async planAgain(read: ReadZone): Promise<PlannedZone> {
    const planned = await this.plan(read);
    return this.fitsLimit([planned]) ? planned : this.plan(read);
  }

  homeless(): PlanEntry[] {
    return planHomeless(this.context);
  }

  private async plan(zone: ReadZone): Promise<PlannedZone> {
    const { state } = zone;
    state.parent = this.parentOf(state.zone);
    const plan = planWithCopies(state, this.context);
    const writes = plan.entries.filter(({ action }) => action === 'create' || action === 'update');
    const adjusted = await this.adjust(writes, state.zone);
    return { ...zone, plan: adjusted ? planWithCopies(state, { ...this.context, adjusted }) : plan };
  }

  /** The provider may store a set otherwise than we ask, and then there may be nothing to change. */
  private async adjust(writes: readonly PlanEntry[], zone: Zone): Promise<PlanContext['adjusted']> {
    // An update with a shortfall is not what is wanted, and must not come back as that.
    const proposals = writes.flatMap(({ before, after, shortfall }) =>
      after && !shortfall ? [{ before, after }] : [],
    );
    if (proposals.length === 0) return undefined;
    const asking = this.survey.provider.adjust?.(proposals);
    // It may be choking on one odd record, and that must not hold up the addresses.
    return asking && writes.some(changesAddress) ? this.findings.attempt(asking, zone.name) : asking;
  }

  private parentOf(zone: Zone): ZoneState | undefined {
    const apex = this.context.scope.apexOf(zone.name.replace(/^[^.]*\.?/, ''), zone);
    return this.survey.zones
      .map(({ state }) => state)
      .find((state) => state.zone.name === apex && state.zone !== zone);
  }

  /** Whether the plans' deletions fit the limit. If not, later plans delete nothing. */
  private fitsLimit(zones: readonly PlannedZone[]): boolean {
    const deleting = zones
      .flatMap(({ plan }) => plan.entries)
      .filter(
        ({ name, action, withdraws }) => (action === 'delete' || withdraws) && !this.context.remove.has(name),
      );
    for (const entry of deleting) this.deletions.add(`${entry.zoneId} ${setKey(entry)}`);
    const limit = mostDeletes(this.settings.maxDeletes, this.owned);
    if (deleting.length === 0 || this.deletions.size <= limit) return true;
    if (!this.context.tooManyDeletes)
      this.findings.errors.push(describeDeleteLimit(this.deletions.size, this.owned, limit));
    this.context.tooManyDeletes = true;
    return false;
  }
}

/** Only a plan shows which names our records hide from a wildcard. Where that is ours, a second plan gives them copies. */
function planWithCopies(state: ZoneState, context: PlanContext): ZonePlan {
  const plan = planZone(state, context);
  const hidden = hiddenNames(state, plan.slots).filter(({ copies }) => copies.length > 0);
  if (hidden.length === 0) return plan;
  const byName = new Map(context.desired.byName);
  for (const { name, copies } of hidden) byName.set(name, [...(byName.get(name) ?? []), ...copies]);
  return planZone(state, { ...context, desired: { ...context.desired, byName } });
}
