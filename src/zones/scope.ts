import { groupBy, listed } from '../base/collections.ts';
import { ScopeFault } from '../base/fault.ts';
import { covers, domainOf, type NameFilter, passes } from '../dns/filter.ts';
import { isWithin, lineage } from '../dns/name.ts';
import type { Zone } from '../dns/record.ts';

/** Which zones a run reads, and which names it may touch in each. */
export class Scope {
  readonly zones: readonly Zone[];
  /** Zones above those that `domain-filter` names. One may still answer for such a name. */
  readonly parents: readonly Zone[];
  private readonly byName;

  constructor(
    readonly all: readonly Zone[],
    readonly filter: NameFilter,
    zoneIds: readonly string[],
  ) {
    this.byName = groupBy(all, (zone) => zone.name);

    const hasId = (zone: Zone, id: string) => zone.id.toLowerCase() === id.toLowerCase();
    this.require('zone-id-filter', zoneIds, hasId);
    this.require('domain-filter', filter.include, (zone, entry) => this.reaches(entry, zone));

    const allowed = all.filter((zone) => zoneIds.length === 0 || zoneIds.some((id) => hasId(zone, id)));
    const serving = new Set(allowed.filter((zone) => !zone.standby).map((zone) => zone.name));
    const usable = allowed.filter(
      (zone) =>
        !zone.excluded &&
        !(zone.standby && serving.has(zone.name)) &&
        !filter.exclude.some((entry) => covers(entry, zone.name)),
    );
    this.zones = usable.filter(
      (zone) => filter.include.length === 0 || filter.include.some((entry) => this.reaches(entry, zone)),
    );
    this.parents = usable.filter(
      (zone) =>
        !this.zones.includes(zone) && filter.include.some((entry) => isWithin(domainOf(entry), zone.name)),
    );
    if (this.zones.length === 0) {
      throw new ScopeFault(`The filters leave no zone to work on. ${this.inSight()}`);
    }
  }

  /**
   * The longest zone that matches a name, among those that answer the same askers as `view`.
   * A zone on standby answers nobody yet, so it takes no name from another.
   */
  apexOf(name: string, view: Zone): string | undefined {
    const counts = (zone: Zone) =>
      !zone.private === !view.private && (!zone.standby || zone.name === view.name);
    return lineage(name).find((candidate) => this.byName.get(candidate)?.some(counts));
  }

  /** Whether the name lies in or below the zone, and passes the filters. */
  covers(zone: Zone, name: string): boolean {
    return (
      isWithin(name, zone.name) && passes(this.filter, name) && (!zone.filter || passes(zone.filter, name))
    );
  }

  includes(zone: Zone, name: string): boolean {
    return this.apexOf(name, zone) === zone.name && this.covers(zone, name);
  }

  hasDeeperZone(zone: Zone, name: string): boolean {
    const isDeeper = (other: Zone) =>
      !other.private === !zone.private && other.name.length > zone.name.length;
    return lineage(name).some((candidate) => this.byName.get(candidate)?.some(isDeeper));
  }

  /** A name that the filters allow, but that no zone in sight could hold. */
  isHomeless(name: string): boolean {
    return !this.hasZoneFor(name) && passes(this.filter, name);
  }

  hasZoneFor(name: string): boolean {
    return lineage(name).some((apex) => this.byName.has(apex));
  }

  /** Why the provider does not let us write a name that the filters allow. */
  whyClosed(name: string): string | undefined {
    const apex = lineage(name).find((candidate) => this.byName.has(candidate));
    if (apex === undefined || !passes(this.filter, name)) return undefined;
    const reasons = (this.byName.get(apex) ?? []).map(({ excluded, filter }) => {
      if (excluded) return `its zone ${apex} is ${excluded}`;
      return filter && !passes(filter, name) ? "the provider's own domain filter leaves it out" : undefined;
    });
    return reasons.every(Boolean) ? reasons[0] : undefined;
  }

  private reaches(entry: string, zone: Zone): boolean {
    const domain = domainOf(entry);
    return isWithin(zone.name, domain) || this.apexOf(domain, zone) === zone.name;
  }

  private require(
    setting: string,
    entries: readonly string[],
    matches: (zone: Zone, entry: string) => boolean,
  ) {
    const unmatched = entries.filter((entry) => !this.all.some((zone) => matches(zone, entry)));
    if (unmatched.length > 0) {
      throw new ScopeFault(
        `${setting}: ${unmatched.join(', ')} matches no zone. Correct it, or give the credentials access to that zone. ${this.inSight()}`,
      );
    }
  }

  inSight(): string {
    const names = this.all.map(({ name, excluded }) => (excluded ? `${name} (${excluded})` : name || '.'));
    return `Zones in sight: ${listed(names)}.`;
  }
}
