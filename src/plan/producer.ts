import type { NameFilter } from '../dns/filter.ts';
import type { SetId, WantedSet } from '../dns/record.ts';
import type { Entry } from './entry.ts';

/** Who declared a set, as its claim remembers it. */
export interface Declarer {
  resource: string;
  /** Unset in a claim that an earlier release wrote. */
  deployedBy?: string;
}

/** Why a run cannot tell whether a declarer still wants its set. */
export interface Doubt {
  /** A clause, such as "apps/web.yaml cannot be read". */
  reason: string;
  /**
   * The run tried to read the declarer and could not. It may well still want the set, so no other object of this
   * producer takes the set from it. Unset where the run was never meant to read it.
   */
  unreadable?: boolean;
}

/** A source of names. It tells what is present, and for the rest whether it is absent or unknown. */
export interface Producer {
  sets: readonly WantedSet[];
  /** Its sets at other names are not made, and those that it made earlier are kept. */
  filter?: NameFilter;
  /** Whether declarers like this one are its to answer for. */
  speaksFor(declarer: Declarer): boolean;
  /**
   * Asked about a set of ours that its declarer does not ask for in `sets`. No doubt means that the declarer was
   * read whole, or is gone from something that was, and then the set is deleted.
   */
  doubt(declarer: Declarer, set: SetId): Doubt | undefined;
  /** Why something of its own that it could not read may be asking for this name, whoever declared it before. */
  mayWant?(name: string): string | undefined;
  /** Whether such declarers come and go while the loop runs, so that `delete-after` applies. */
  isLive?(declarer: Declarer): boolean;
  /** Is told what became of the records, after a pass that is not a dry run. */
  hear?(entries: readonly Entry[]): Promise<void>;
}
