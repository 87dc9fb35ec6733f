import { parseHostPart } from '../../../dns/host-part.ts';
import { splitPairs } from '../../../settings/value-types.ts';
import { type Declaration, joined, type Problem } from '../contract/declaration.ts';
import { type Pairs, problemIn, readHosts, unreadable } from './values.ts';

const NAMES_LABEL = 'nat-dns-sync.names';
export const ENABLE_LABEL = 'nat-dns-sync.enable';

/** Our own labels, with their keys in lower case. */
export function ownLabels(labels: Pairs): Pairs {
  const folded = [...labels].map(([key, value]) => [key.trim().toLowerCase(), value] as const);
  return new Map(folded.filter(([key]) => key.startsWith('nat-dns-sync.')));
}

/** The names in our own label, which is written as the setting `names` is. */
export function ownNames(own: Pairs): Declaration {
  return joined(splitPairs(own.get(NAMES_LABEL) ?? '').map(readEntry));
}

/** A label of ours that we do not know. It may be meant to give names, or to hide the container. */
export function misspelt(own: Pairs): Problem | undefined {
  const [key, value = ''] = [...own].find(([key]) => key !== NAMES_LABEL && key !== ENABLE_LABEL) ?? [];
  const complaint = `is not one of ours: they are ${NAMES_LABEL} and ${ENABLE_LABEL}`;
  return key ? problemIn(`the label ${key}`, value, complaint) : undefined;
}

function readEntry(entry: string): Declaration {
  const where = `the label ${NAMES_LABEL}`;
  const [name = '', ...rest] = entry.split('=');
  const hostPart = parseHostPart(rest.join('='));
  if (rest.length > 0 && !hostPart)
    return unreadable(where, entry, 'has no host part after its =. Give one such as ::10, or a MAC address');
  const declared = readHosts(where, [name], { hostPart });
  // A proxy has a use for `nas` or an address. Here it is a slip.
  return declared.hosts.length > 0
    ? declared
    : unreadable(where, name, 'has an entry that is not a full DNS name');
}
