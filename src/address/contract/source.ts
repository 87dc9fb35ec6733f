import type { Findings } from '../../base/findings.ts';
import type { Runtime } from '../../base/runtime.ts';
import type { SettingsReader } from '../../settings/reader.ts';
import type { Table } from '../../settings/setting.ts';
import type { Family } from './family.ts';

/** What every run knows of a kind of source. The rest of its folder is loaded only when it is chosen. */
export interface SourceEntry<T extends Table = Table> {
  /** Its word in the settings `source` and `ipv6-source`. */
  id: string;
  settings: T;
  /** The setting which shows that a user means this source. */
  telltale: Record<Family['id'], string>;
  /** Whether that setting is enough to choose it. */
  inferred: boolean;
  /** Checks its settings for one family. Gives nothing when they have a fault. */
  read(reader: SettingsReader<T>, family: Family, allowPrivate: boolean): Source | undefined;
}

export interface Source {
  /**
   * Gives only addresses that the home can have: none that the internet cannot reach, and none of a VPN's.
   * It throws when it fails, or adds the failure to the findings and says that it is `incomplete`.
   */
  find(search: Search): Promise<Sighting>;
}

export interface Search {
  allowPrivate: boolean;
  /** What an address says of the home: an IPv4 address is itself, and an IPv6 address stands for its prefix. */
  placeOf(address: string): string;
  runtime: Runtime;
  findings: Findings;
}

export interface Sighting {
  addresses: readonly string[];
  /** From a source that knows how much of an IPv6 address is the prefix. */
  prefixLength?: number;
  incomplete?: boolean;
  answers?: readonly Answer[];
}

/** What DNS said of a source hostname. The pass needs it to notice our own records being read back. */
export interface Answer {
  hostname: string;
  /** The names that it led to, as far as the resolver tells. */
  aliases: readonly string[];
  addresses: readonly string[];
  /** Asks whether the server has a record for the name itself, and does not just pass on a wildcard's. */
  hasOwnRecord?(): Promise<boolean>;
}
