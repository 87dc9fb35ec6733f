import { parseHostPart } from '../../../dns/host-part.ts';

export type Target =
  /** An address, a host name, or the value of a record. */
  | string
  /** The end of an address in the home's prefix. */
  | { hostPart: string }
  /** What a manifest asks its load balancer for. It counts only where it could be published as it is. */
  | { requested: string }
  /** A load balancer's host name that only its own network can resolve. It counts as a private address does. */
  | { localName: string }
  /** Why a live object has no target yet: its controller has not given one. */
  | { undecided: string };

const isUndecided = (target: Target) => typeof target !== 'string' && 'undecided' in target;

/** Why the targets are not known yet, if no controller has given any. */
export function whyUndecided(targets: readonly Target[]): string | undefined {
  const isGiven = (target: Target) =>
    typeof target === 'string' || 'hostPart' in target || 'localName' in target;
  return targets.some(isGiven) ? undefined : targets.find(isUndecided)?.undecided;
}

/** A target that a person wrote, which may be a host part. What a cluster reports never is one. */
export function writtenTarget(text: string): Target {
  const hostPart = parseHostPart(text);
  if (!hostPart) return text;
  // Loopback and IPv4-mapped addresses look like host parts. Host 1 is written ::0:1.
  const loopback = hostPart === '::1' && !/^::(?:0+:)+0*1$/.test(text);
  return loopback || /^::ffff:[^:]+:[^:]+$/.test(hostPart) ? text : { hostPart };
}
