import { textMap } from '../../../manifests/fields.ts';
import type { KubeObject } from '../../../manifests/object.ts';
import type { Reading, Release } from '../../../manifests/reading.ts';
import { flagsOfChart } from './chart-values.ts';
import { at, type Fields, type Flags, flagsMentionedIn, isFields, readFlags, texts } from './flags.ts';

/** An external-dns that a repository deploys, or a cluster runs. */
export interface Instance {
  /** As `filters-from` takes it: `namespace/name`. */
  id: string;
  /** All that it answers to, the usual ones first. */
  names: readonly string[];
  namespaces: readonly string[];
  place: string;
  flags: Flags;
  /** Its provider, with the image of its webhook if it has one. */
  provider: string;
  /** Why some flags may be missing. */
  incomplete?: string;
  /** The flags that a patch may give other values than its chart does. */
  patched?: readonly string[];
}

const EXTERNAL_DNS = /external-?dns/i;
/** The labels by which Helm, Flux and Argo CD say what a Deployment belongs to. */
const OWNER_LABELS = [
  'app.kubernetes.io/instance',
  'helm.toolkit.fluxcd.io/name',
  'argocd.argoproj.io/instance',
];

export function instancesIn(readings: readonly Reading[]): Instance[] {
  const deployed = readings.flatMap(({ objects }) => objects.flatMap((object) => ofDeployment(object) ?? []));
  const released = readings.flatMap(({ releases = [] }) => releases.flatMap(ofRelease));
  return [...released, ...deployed];
}

export function ofDeployment({
  group,
  kind,
  name,
  namespace,
  body,
  place,
}: KubeObject): Instance | undefined {
  if (group !== 'apps' || kind !== 'deployment') return undefined;
  const found = ofContainers([at(body.spec, 'template', 'spec', 'containers')].flat());
  const labels = textMap.safeParse(body.labels).data;
  const names = [name, ...OWNER_LABELS.flatMap((label) => labels?.get(label) ?? [])];
  return found && { id: `${namespace}/${name}`, names, namespaces: [namespace], place, ...found };
}

function ofContainers(containers: readonly unknown[]): Pick<Instance, 'flags' | 'provider'> | undefined {
  const imageOf = (container: unknown) =>
    texts(at(container, 'image', 'repository') ?? at(container, 'image')).join();
  const all = containers.map((container) => ({
    image: imageOf(container),
    flags: readFlags(
      [...texts(at(container, 'command')), ...texts(at(container, 'args'))],
      at(container, 'env'),
    ),
  }));
  // A webhook's image has external-dns in its name too, but no source. A mirror's image may be called anything.
  const main = all.find(
    ({ image, flags }) => flags.has('source') && (EXTERNAL_DNS.test(image) || flags.has('provider')),
  );
  const others = all.filter((container) => container !== main).map(({ image }) => image);
  return main && { flags: main.flags, provider: describeProvider(main.flags, others) };
}

function describeProvider(flags: Flags, images: readonly string[]): string {
  const provider = flags.get('provider')?.at(-1) ?? 'no provider';
  const webhook =
    provider === 'webhook' ? images.map((image) => /([^/:@]*)(?:[:@][^/]*)?$/.exec(image)?.[1]) : [];
  return [provider, ...webhook].filter(Boolean).join(' ');
}

function ofRelease({ names, namespaces, chart, values, incomplete, patches, place }: Release): Instance[] {
  const own = isFields(values) ? values : {};
  const home = namespaces.at(-1) ?? 'default';
  const patched = patches?.flatMap(flagsMentionedIn);
  const common = { id: `${home}/${names[0]}`, names, namespaces, place, incomplete, patched };
  const ofValues = (part: Fields) => {
    const flags = flagsOfChart(part, home);
    return {
      flags,
      provider: describeProvider(flags, texts(at(part, 'provider', 'webhook', 'image', 'repository'))),
    };
  };

  // A wrapper chart has the values under its dependency's name, or under an alias.
  const wrapped = Object.entries(own).flatMap(([key, part]) =>
    isFields(part) && part.enabled !== false && looksLikeValues(part, key) ? [{ key, part }] : [],
  );
  if (wrapped.length > 0) {
    return wrapped.map(({ key, part }) => ({
      ...common,
      ...(wrapped.length > 1 && { id: `${home}/${key}`, names: [key, ...names] }),
      ...ofValues(part),
    }));
  }
  // A general chart, such as app-template, has the containers written out.
  const containers = membersOf(own.controllers).flatMap((controller) =>
    membersOf(at(controller, 'containers')),
  );
  const written = ofContainers(containers);
  if (written) return [{ ...common, ...written }];
  const isChart = /(?:^|\/)external-dns$/.test(chart ?? '');
  return isChart || looksLikeValues(own, [chart, ...names].join()) ? [{ ...common, ...ofValues(own) }] : [];
}

const membersOf = (value: unknown) => (isFields(value) ? Object.values(value) : []);

function looksLikeValues(values: Fields, name: string): boolean {
  const has = (...keys: string[]) => keys.some((key) => key in values);
  return has('provider', 'sources') && (has('txtOwnerId', 'domainFilters') || EXTERNAL_DNS.test(name));
}

/** Those that `filters-from` means by `name` or `namespace/name`. */
export function matching(instances: readonly Instance[], reference: string): Instance[] {
  const [name = '', namespace] = reference.split('/').reverse();
  const here = instances.filter(({ namespaces }) => !namespace || namespaces.includes(namespace));
  // One release may be called what another one's Deployment is labelled with.
  const exact = here.filter(({ names }) => names[0] === name);
  return exact.length > 0 ? exact : here.filter(({ names }) => names.includes(name));
}

/** Routers and resolvers answer only the LAN. A name server or an unknown webhook may serve either side. */
export function sideOf({ provider }: Instance): 'lan' | 'public' | 'either' {
  if (/pi-?hole|unifi|adguard|mikrotik|opnsense|openwrt|unbound|coredns|private/i.test(provider))
    return 'lan';
  return /^(?:webhook|rfc2136|pdns|no provider)/.test(provider) ? 'either' : 'public';
}

export function describe(instances: readonly Instance[]): string {
  return [...new Set(instances.map(({ id, provider }) => `${id} (${provider})`))].slice(0, 10).join(', ');
}
