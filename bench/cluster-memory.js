import { setTimeout as delay } from 'node:timers/promises';
import { hostOf, site, until, withCluster } from './cluster-home.js';

const BURST = 1000;

/** The process's peak with many objects, and the heap's growth while they change. Both are in MB. */
export function measureMemory({ count, events }) {
  const env = { NAT_DNS_SYNC_INTERVAL: '1h' };
  return withCluster({ count, env }, async ({ api, cluster, loop }) => {
    /** A watch's events come in order, so the Event of a new name shows that all before it were read. */
    async function usageAfterPass(n) {
      cluster.apply(site(n));
      await until(() => cluster.writes.some(({ body }) => body.includes(hostOf(n))), 50);
      await delay(500);
      return loop.usage();
    }

    const first = await usageAfterPass(count);
    for (let event = 0; event < events; event++) {
      cluster.apply(site(event % count, { version: event + 2 }));
      if (event % BURST > 0) continue;
      cluster.compact();
      await delay(0);
    }
    const last = await usageAfterPass(count + 1);
    if (api.zone.records.length !== 2 * (count + 2)) throw new Error('The zone lacks names.');
    return { megabytes: last.peak, growth: last.heap - first.heap };
  });
}
