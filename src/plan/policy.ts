export type Policy = 'sync' | 'upsert' | 'create-only';

/** Why the policy forbids an action, if it does. Every policy may create. */
export function forbids(policy: Policy, action: 'update' | 'delete'): string | undefined {
  const allowed = policy === 'sync' || (policy === 'upsert' && action === 'update');
  return allowed ? undefined : `policy ${policy} does not ${action}`;
}
