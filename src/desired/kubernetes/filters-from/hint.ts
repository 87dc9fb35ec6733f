import { covers, domainOf } from '../../../dns/filter.ts';
import { foldName, isWithin } from '../../../dns/name.ts';
import type { WantedSet } from '../../../dns/record.ts';
import { clean, type RawSettings } from '../../../settings/reader.ts';
import { splitList } from '../../../settings/value-types.ts';
import { USUAL_PREFIXES } from '../subject/annotations.ts';
import type { Kind } from '../subject/kind.ts';
import { describe, type Instance, sideOf } from './instances.ts';
import { GATEWAY_FILTERS, OBJECT_FILTERS, toSettings } from './translate.ts';

/** The instances that may do this run's job. To take the filters of the LAN's would publish its names. */
export function peersAmong(instances: readonly Instance[], isForTheLan: boolean): Instance[] {
  const same = instances.filter((instance) => sideOf(instance) === (isForTheLan ? 'lan' : 'public'));
  return same.length > 0 ? same : instances.filter((instance) => sideOf(instance) === 'either');
}

/** What a run without `filters-from` has to say about the instances that it finds. */
export class Hints {
  /** The settings for Gateways and classes that the user has been asked for, and that an instance would leave open. */
  private unchosen: readonly string[] = [];

  constructor(
    private readonly peers: readonly Instance[],
    private readonly given: RawSettings,
  ) {}

  /** Advice in place of asking for these settings, which alone may be wider than the instance's filters. */
  readonly howToChoose = (settings: readonly string[]): string | undefined => {
    const chooses = ({ flags }: Instance, setting: string) =>
      (GATEWAY_FILTERS.includes(setting) ? GATEWAY_FILTERS : [setting]).some((name) =>
        toSettings(flags).has(name),
      );
    this.unchosen = settings.filter((setting) => !this.peers.every((peer) => chooses(peer, setting)));
    return this.peers.length > 0 ? this.advice() : undefined;
  };

  /** A warning, unless this run is as narrow as one of its peers. */
  whatIsLacking(published: { sets: readonly WantedSet[]; kinds: readonly Kind[] }): string[] {
    const lacks = this.peers.map((peer) => ({
      peer,
      settings: lacking(toSettings(peer.flags), this.given, published),
    }));
    const [first] = lacks;
    if (!first || lacks.some(({ settings }) => settings.length === 0)) return [];
    const { peer, settings } = first;
    return [
      `The external-dns ${peer.id} (${peer.place}) has ${settings.join(' and ')}, and this run does not, so it may publish names that are meant to stay internal. ${this.advice()}`,
    ];
  }

  private advice(): string {
    const { peers, unchosen } = this;
    const [only, ...others] = new Set(peers.map(({ id }) => id));
    const which =
      others.length === 0 && peers.every((peer) => sideOf(peer) !== 'either')
        ? only
        : `the external-dns for the public names, if that is among ${describe(peers)}`;
    // An instance may publish internal names with their LAN addresses. We would give them the home's.
    const also = unchosen.length > 0 ? `, and ${unchosen.join(' and ')} to the public ones` : '';
    return `Set filters-from to ${which}${also}.`;
  }
}

function lacking(
  theirs: ReadonlyMap<string, string>,
  given: RawSettings,
  { sets, kinds }: { sets: readonly WantedSet[]; kinds: readonly Kind[] },
): string[] {
  const isGiven = (name: string) => clean(given[name]) !== '';
  const listOf = (name: string) => splitList(theirs.get(name) ?? '');
  const names = sets.map(({ name }) => name);

  // Every instance has sources, and most have domains. Those count only where they would leave a name out.
  const matters = (name: string): boolean => {
    if (name === 'resource-kinds') {
      const counted = kinds.filter(({ id, transient }) => transient || listOf(name).includes(id));
      const words = counted.flatMap((kind) => kind.label ?? kind.kinds);
      return sets.some(({ resource = '' }) => !words.includes(resource.slice(0, resource.indexOf('/'))));
    }
    const domains = listOf(name).map(foldName);
    const isCovered = (host: string) => domains.some((domain) => covers(domain, host));
    // A name in an unrelated domain is probably in none of the provider's zones.
    const isNear = (host: string) =>
      domains.some((domain) => isWithin(host, domainOf(domain).split('.').slice(-2).join('.')));
    if (name === 'domain-filter') return names.some((host) => isNear(host) && !isCovered(host));
    if (name === 'exclude-domains') return names.some(isCovered);
    if (name === 'annotation-prefix') return !USUAL_PREFIXES.includes(theirs.get(name) ?? '');
    // Any of the three may choose the same Gateways.
    if (GATEWAY_FILTERS.includes(name)) return !GATEWAY_FILTERS.some(isGiven);
    return OBJECT_FILTERS.includes(name) || name.startsWith('regex-');
  };
  return [...theirs.keys()].filter((name) => !isGiven(name) && matters(name));
}
