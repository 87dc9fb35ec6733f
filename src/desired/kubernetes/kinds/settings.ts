import type { SettingsReader } from '../../../settings/reader.ts';
import { merge, type Table } from '../../../settings/setting.ts';
import { choice, listOf } from '../../../settings/value-types.ts';
import type { Kind, KindEntry } from '../subject/kind.ts';
import { CHALLENGE } from './challenge/settings.ts';
import { DNS_ENDPOINT } from './dns-endpoint/settings.ts';
import { GATEWAY_API } from './gateway-api/settings.ts';
import { INGRESS } from './ingress/settings.ts';
import { ISTIO } from './istio/settings.ts';
import { NODE } from './node/settings.ts';
import { POD } from './pod/settings.ts';
import { PROXIES } from './proxies/settings.ts';
import { SERVICE } from './service/settings.ts';
import { TRAEFIK } from './traefik/settings.ts';

const ENTRIES: readonly KindEntry[] = [
  SERVICE,
  INGRESS,
  GATEWAY_API,
  TRAEFIK,
  ISTIO,
  DNS_ENDPOINT,
  NODE,
  CHALLENGE,
  POD,
  PROXIES,
];

const ONLY_IF_LISTED = ENTRIES.flatMap(({ onlyIfListed = [] }) => onlyIfListed);

/** No release before version 3 of the claims knew such a kind, and no run reads it unasked. */
export const isOnlyIfListed = (id: string) => ONLY_IF_LISTED.includes(id);

/** Each id, with the names that external-dns has for it. */
export const IDS = ENTRIES.flatMap(({ ids }) => Object.entries(ids));

export const resourceKind = choice(
  IDS.map(([id]) => id),
  Object.fromEntries(IDS.flatMap(([id, aliases]) => aliases.map((alias) => [alias, id]))),
);

export const KIND_CHOICE = {
  'resource-kinds': {
    type: listOf(resourceKind),
    about: `Only these kinds. When unset, all but ${ONLY_IF_LISTED.join(', ')}.`,
  },
} satisfies Table;

export const KIND_SETTINGS = merge(ENTRIES.map(({ settings = {} }) => settings));

export interface Kinds {
  /** Those that count. */
  read: readonly Kind[];
  unread: readonly Kind[];
  /** Those of the unread ones that the user may not know of. */
  offered: readonly Kind[];
}

/** Gives the way to load the kinds, each set up as its settings say. */
export function readKinds(reader: SettingsReader<typeof KIND_CHOICE>): () => Promise<Kinds> {
  const listed = reader.values['resource-kinds'];
  const counts = (id: string) => listed?.includes(id) ?? !isOnlyIfListed(id);
  return async () => {
    const loading = ENTRIES.map((entry) => entry.load(reader.of(entry.settings ?? {}).values, counts));
    const kinds = (await Promise.all(loading)).flat();
    const unread = kinds.filter(({ id }) => !counts(id));
    return {
      read: kinds.filter(({ id }) => counts(id)),
      unread,
      offered: listed ? [] : unread.filter(({ isOffered }) => isOffered),
    };
  };
}
