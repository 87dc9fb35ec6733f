import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { TOKEN } from '../test/stand-ins/cloudflare.js';
import { EngineStandIn } from '../test/stand-ins/docker-engine.js';
import { Home } from './loop-home.js';
import { medians } from './measure.js';

const CONTAINERS = 50;

/**
 * From a container's start to its record, against the bare requests. The provider and the address services are
 * `latency` away. The engine is on the same machine.
 */
export async function measureStart(latency, runs) {
  const home = await new Home({ names: 0, latency }).start();
  const engine = await new EngineStandIn().start();
  let started = 0;

  function startContainer() {
    const name = `app${started++}.example.com`;
    engine.run(name, { labels: { 'traefik.http.routers.web.rule': `Host(\`${name}\`)` } });
    return name;
  }

  async function untilRecord(name, start) {
    while (home.api.zone.at(name, 'A').length === 0) {
      if (performance.now() - start > 20_000) throw new Error(`${name} got no record.`);
      await delay(1);
    }
    return { ms: performance.now() - start };
  }

  // A new loop each time: its first write is its slowest.
  const ours = () =>
    home.withLoop({ NAT_DNS_SYNC_DOCKER: engine.address }, async (loop) => {
      await loop.firstPass;
      await delay(300);
      const start = performance.now();
      return untilRecord(startContainer(), start);
    });

  async function bare() {
    const start = performance.now();
    const name = startContainer();
    const [time] = await Promise.all([untilRecord(name, start), bareRequests(home, name)]);
    engine.remove(name);
    return time;
  }

  while (started < CONTAINERS) startContainer();
  return medians(runs, [ours, bare]).finally(() => Promise.all([home.stop(), engine.stop()]));
}

/** The zone, its records and one batch. The address is taken as known, and the engine is not asked. */
async function bareRequests({ api, address }, name) {
  const headers = { authorization: `Bearer ${TOKEN}` };
  async function send(method, path, body) {
    const sent = request(`${api.env.CLOUDFLARE_BASE_URL}/zones${path}`, { method, headers }).end(body);
    return json((await once(sent, 'response'))[0]);
  }
  const [{ id }] = (await send('GET', '')).result;
  await send('GET', `/${id}/dns_records?per_page=5000`);
  const posts = [{ name, type: 'A', content: address, ttl: 1 }];
  await send('POST', `/${id}/dns_records/batch`, JSON.stringify({ posts }));
}
