import { count, isWrite, type Result, succeeded } from './result.ts';

/** The plan for scripts. Fields may be added; none is ever renamed or removed. */
export function toPlanJson(result: Result): object {
  const { dryRun, addresses, errors, warnings, entries } = result;
  return {
    version: 1,
    ok: succeeded(result),
    dryRun,
    changed: entries.some(isWrite),
    addresses,
    ipv6Prefix: result.ipv6Prefix ?? null,
    counts: count(result),
    errors,
    warnings,
    notes: result.notes ?? [],
    entries: entries.map(
      ({ zone, zoneId, name, type, action, before, after, outcome, reason, resource, ...rest }) => ({
        zone,
        zoneId,
        name,
        type,
        action,
        before: before?.values ?? [],
        after: after?.values ?? [],
        outcome,
        reason,
        code: rest.code,
        resource: resource ?? null,
        ttl: { before: before?.ttl ?? null, after: after?.ttl ?? null },
        proxied: { before: before?.proxied ?? null, after: after?.proxied ?? null },
        identifier: rest.identifier ?? null,
        routing: { before: before?.routing ?? null, after: after?.routing ?? null },
        origin: rest.origin ?? null,
        stale: Boolean(rest.stale),
      }),
    ),
  };
}
