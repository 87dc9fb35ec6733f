export type MaxDeletes = { count: number } | { percent: number };

const ALWAYS_ALLOWED = 10;

/** How many record sets one run may delete. */
export function deleteLimit(max: MaxDeletes | undefined, owned: number): number {
  if (!max) return Math.max(ALWAYS_ALLOWED, Math.floor(owned / 2));
  return 'count' in max ? max.count : Math.floor((owned * max.percent) / 100);
}

export function describeHold(deletes: number, owned: number, limit: number): string {
  return (
    `Deletions held: this run would delete ${deletes} of our ${owned} record sets, and the limit is ${limit}. ` +
    'If the cluster or external-dns is down, wait for it to return. ' +
    `If these names are really gone, run once with max-deletes set to ${deletes} or unlimited.`
  );
}
