import { Fault } from '../../../base/fault.ts';
import type { NameFilter } from '../../../dns/filter.ts';
import { isUnrendered } from '../../../manifests/unrendered.ts';
import { clean, type RawSettings, SettingsReader } from '../../../settings/reader.ts';
import { boolean } from '../../../settings/value-types.ts';
import { SCOPE_SETTINGS } from '../../../zones/settings.ts';
import { readSelection, SELECTION_SETTINGS, type Selection } from '../declare/settings.ts';
import { describe, type Instance, matching, sideOf } from './instances.ts';
import { isUnknownSource, OBJECT_FILTERS, settingOf, toSettings } from './translate.ts';

const TABLE = {
  ...SELECTION_SETTINGS,
  ...SCOPE_SETTINGS,
  'cloudflare-proxied': { type: boolean, about: '' },
};

/** Flags that change which names or targets external-dns has, and that are not taken. */
const NOT_TAKEN = [
  'fqdn-template',
  'ignore-hostname-annotation',
  'force-default-targets',
  'ignore-non-host-network-pods',
  'openshift-router-name',
  'pod-source-domain',
  'publish-host-ip',
];
/** By these, an external-dns leaves out names with LAN addresses. We would give those the home's. */
const TARGET_FILTERS = ['target-net-filter', 'exclude-target-net'];

export const UNTOUCHED = 'Until then, no object is published, and none of their records is deleted.';

export interface Taken {
  selection: Selection;
  filter: NameFilter;
  note: string;
  warnings: string[];
}

/** The one instance that a reference means. Gives nothing if there is none. */
export function choose(instances: readonly Instance[], reference: string): Instance | undefined {
  const found = matching(instances, reference);
  // One and the same may be found as a release and as its Deployment, or in two clusters.
  if (new Set(found.map(({ flags }) => JSON.stringify([...toSettings(flags)]))).size <= 1) return found[0];
  const listed = found.slice(0, 10).map(({ id, place }) => `${id} (${place})`);
  throw new Fault(
    `filters-from: ${reference} may be any of ${listed.join(', ')}, and their filters differ. Give one as namespace/name, or set the filters yourself. ${UNTOUCHED}`,
  );
}

export function notFound(instances: readonly Instance[], reference: string, isPartRead: boolean): Fault {
  const others =
    instances.length > 0
      ? `Choose from ${describe(instances)}.`
      : 'If it is applied by hand, add its path to gitops or resources. Otherwise set the filters yourself.';
  const advice = isPartRead ? 'It may be in what cannot be read, so mend that first.' : others;
  return new Fault(`filters-from: found no external-dns by the name "${reference}". ${advice} ${UNTOUCHED}`);
}

/** The instance's settings, for each that the user has not given. */
export function take(instance: Instance, given: RawSettings): Taken {
  const { id, place, flags } = instance;
  const isGiven = (name: string) => clean(given[name]) !== '';
  const all = [...toSettings(flags)];
  const taken = new Map(all.filter(([name]) => !isGiven(name)));
  const refuse = (problem: string) => new Fault(`filters-from: ${id} (${place}) ${problem} ${UNTOUCHED}`);

  for (const [name, value] of taken) {
    const problem = whyUnusable(name, value);
    if (problem) throw refuse(problem);
  }
  const patched = [...new Set(instance.patched)]
    .flatMap((flag) => settingOf(flag) ?? [])
    .filter((name) => !isGiven(name))
    .join(' and ');
  if (patched)
    throw refuse(`may get its ${patched} from a patch, which we do not apply. Set ${patched} yourself.`);
  if (
    instance.incomplete &&
    !all.some(([name]) => OBJECT_FILTERS.includes(name)) &&
    !OBJECT_FILTERS.some(isGiven)
  )
    throw refuse(`may have filters that we cannot see, because ${instance.incomplete}. Set them yourself.`);

  const kinds = taken.get('resource-kinds');
  // No external-dns answers Challenges, and only those that name our solver count.
  const raw = { ...Object.fromEntries(taken), ...(kinds && { 'resource-kinds': `${kinds}, challenge` }) };
  const theirs = new SettingsReader(TABLE, raw);
  if (theirs.faults.length > 0)
    throw refuse(`has a value that we cannot take. Set it yourself. ${theirs.faults.join(' ')}`);
  const { values } = theirs;
  const selection = readSelection(new SettingsReader(SELECTION_SETTINGS, { ...given, ...raw }));

  return {
    selection: {
      ...selection,
      proxied: values['cloudflare-proxied'],
      isTaken: true,
      asExternalDns: Boolean(kinds),
    },
    filter: {
      include: values['domain-filter'] ?? [],
      exclude: values['exclude-domains'] ?? [],
      includePattern: values['regex-domain-filter'],
      excludePattern: values['regex-domain-exclusion'],
    },
    note: describeTaking(
      instance,
      taken,
      all.flatMap(([name]) => (isGiven(name) ? name : [])),
      isGiven,
    ),
    // Whoever has set a filter of their own has looked into it.
    warnings: OBJECT_FILTERS.some(isGiven) ? [] : doubtsOn(instance, selection),
  };
}

function whyUnusable(name: string, value: string): string | undefined {
  const mend = `Set ${name} yourself`;
  if (value === '') return `has no source that we read. ${mend}.`;
  const [, fromContainer] = /\$\((\w+)\)/.exec(value) ?? [];
  if (fromContainer)
    return `takes its ${name} from the variable ${fromContainer}, whose value we cannot read. ${mend}.`;
  const [placeholder] = /\$\{[^}]{1,100}\}|<\w+:[^>]{1,200}>/.exec(value) ?? [];
  if (placeholder)
    return `has ${placeholder} in its ${name}, which has no value. Give it in substitute, or set ${name} yourself.`;
  return isUnrendered(value) || value.includes('ENC[')
    ? `has a template or encrypted text as its ${name}. ${mend}.`
    : undefined;
}

const isSet = ({ flags }: Instance, name: string) =>
  flags.get(name)?.some((value) => !['', 'false'].includes(value));

function describeTaking(
  instance: Instance,
  taken: ReadonlyMap<string, string>,
  overruled: readonly string[],
  isGiven: (name: string) => boolean,
): string {
  const left = [
    ...NOT_TAKEN.filter((name) => isSet(instance, name) && !isGiven(name)).map((name) => `--${name}`),
    ...(instance.flags.get('source') ?? []).filter(isUnknownSource).map((source) => `--source=${source}`),
  ];
  const listed = Array.from(taken, ([name, value]) => `${name}: ${value}`).join('; ') || 'nothing';
  return [
    `filters-from took from ${instance.id} (${instance.place}): ${listed}.`,
    overruled.length > 0 && `Your own settings win for ${overruled.join(', ')}.`,
    left.length > 0 && `Not taken: ${left.join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function doubtsOn(instance: Instance, { allowPrivate }: Selection): string[] {
  const byTarget = TARGET_FILTERS.filter((name) => isSet(instance, name)).map((name) => `--${name}`);
  const mend =
    'Check the plan for internal names, and set a filter of your own, such as ingress-class or gateway-name.';
  return [
    sideOf(instance) === 'lan' &&
      !allowPrivate &&
      `filters-from: ${describe([instance])} seems to serve only the LAN, and this run publishes its names. ${mend}`,
    byTarget.length > 0 &&
      `filters-from: ${instance.id} leaves names out by ${byTarget.join(' and ')}, and we do not. ${mend}`,
    instance.incomplete &&
      `filters-from: ${instance.id} may have more filters, because ${instance.incomplete}. ${mend}`,
  ].filter((warning) => typeof warning === 'string');
}
