/** Why something is done or left. `report/reasons.ts` has the words, and the plan JSON shows the code. */
export interface Reason {
  code: ReasonCode;
  /** The name, type or clause that the words refer to. */
  about?: string;
}

export type ReasonCode = OfIntent | OfAaaa | OfChange | OfDrift | OfLeaving | OfWrite | OfGate;
type OfGate = OfOwner | OfZone | OfScope | OfHome | OfFitness | OfLimit | OfNeighbour | `claim-${OfClaim}`;

type OfIntent = 'undeclared' | 'removed' | 'replaced' | 'not-read' | 'unreadable' | 'no-declarer';
type OfAaaa = `aaaa-${'has-no-a' | 'gone' | 'alias' | 'unreachable' | 'outside' | 'locked' | 'not-ipv6'}`;
type OfChange = 'declared' | 'adopted' | 'joins' | 'taken-over' | 'kept-follows' | 'address-alone';
type OfDrift = 'up-to-date' | 'address-differs' | 'values-differ' | 'options-differ' | 'claim-differs';
type OfLeaving = 'already-gone' | 'others-keep-set' | 'others-keep-values' | 'not-asked-for';
type OfWrite = 'write-failed' | 'zone-full' | 'keeps-changing' | 'changed-meanwhile';

type OfOwner =
  'other-owner' | 'locked' | 'unclaimed' | 'adoptable' | 'former-site' | 'identity' | 'misplaced';
type OfZone = 'apex-ns' | 'bad-name' | 'delegated' | 'below-dname' | 'deeper-zone';
type OfScope = 'no-zone' | 'closed-zone' | 'filtered' | 'source-hostname' | 'source-asked-for';
type OfHome = 'lookup-failed' | 'no-source' | 'source-lost' | 'cannot-follow';
type OfFitness = 'fault' | 'needs-registry' | 'not-accepted' | 'no-routing' | 'bares-address';
type OfLimit = 'policy-no-delete' | 'policy-no-update' | 'max-deletes';
type OfNeighbour = 'clash' | 'routing' | 'no-replacement' | `loses-to-${'address' | 'owner' | 'first'}`;
type OfClaim = 'locked' | 'set-locked' | 'outside-zone' | 'too-long' | 'like-wildcard' | 'beside-cname';
