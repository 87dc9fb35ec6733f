import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { TOKEN } from '../test/stand-ins/cloudflare.js';
import { caughtUp, hostOf, site, until, withCluster } from './cluster-home.js';
import { medians } from './measure.js';

const LATENCY = 50;
const CHANGES_A_TICK = 10;
const TICK_MS = 50;

/** From the moment that the cluster has a new Ingress to the moment that the zone has its record. */
export function measureLatency(runs) {
  return withCluster({ count: 100, latency: LATENCY }, async (world) => {
    let next = 100;
    const timed = (work) => async () => {
      // The pass before has its Events to write.
      await delay(300);
      const start = performance.now();
      await work(next++);
      return { ms: performance.now() - start };
    };
    const [ours, bare] = await medians(runs, [
      timed((n) => caughtUp(world, n)),
      timed((n) => bareRequests(world.home, hostOf(n))),
    ]);
    return { ours, bare };
  });
}

/** The address, the zone and its records, and one batch. Nothing is checked. */
async function bareRequests({ api, services }, name) {
  async function send(url, body) {
    const options = { method: body ? 'POST' : 'GET', headers: { authorization: `Bearer ${TOKEN}` } };
    return text((await once(request(url, options).end(JSON.stringify(body)), 'response'))[0]);
  }
  const zones = `${api.env.CLOUDFLARE_BASE_URL}/zones`;
  const addresses = Promise.all(services.map(({ url }) => send(url)));
  const path = `${zones}/${JSON.parse(await send(zones)).result[0].id}/dns_records`;
  await send(`${path}?per_page=5000`);
  const [content] = await addresses;
  await send(`${path}/batch`, { posts: [{ name, type: 'A', content, ttl: 60 }] });
  if (api.zone.at(name).length === 0) throw new Error('The bare requests made no record.');
}

/** Counts the requests that nothing calls for. */
export function measureQuiet() {
  return withCluster({ count: 100 }, async (world) => {
    const { api, cluster, loop } = world;
    for (const server of [api, cluster]) server.requests.length = 0;
    for (let change = 0; change < 1000; change++) cluster.apply(site(change % 100, { version: change + 2 }));
    await delay(2000);
    const provider = api.requests.length;
    for (let pass = 0; pass < 10; pass++) await loop.call();
    if (api.requests.length < provider + 10) throw new Error('The calls made no passes.');
    const asked = cluster.requests.length;
    // A loop whose watch had died would be as quiet.
    await caughtUp(world, 100);
    return { provider, api: asked };
  });
}

/** Each change gives a name another address. The requests are counted until the zone has the last of them. */
export function measureChurn(seconds, count = 1000) {
  return withCluster({ count, latency: LATENCY }, async ({ api, cluster }) => {
    const targets = new Map();
    let changes = 0;
    api.requests.length = 0;
    for (const end = Date.now() + seconds * 1000; Date.now() < end; await delay(TICK_MS)) {
      for (let step = 0; step < CHANGES_A_TICK; step++, changes++) {
        const [n, target] = [changes % count, `8.8.4.${(Math.floor(changes / count) % 250) + 1}`];
        cluster.apply(site(n, { target }));
        targets.set(n, target);
      }
    }
    const ended = performance.now();
    const isRight = ([n, target]) => api.zone.at(hostOf(n), 'A')[0]?.content === target;
    await until(() => [...targets].every(isRight), 20);
    return { changes, requests: api.requests.length, lagSeconds: (performance.now() - ended) / 1000 };
  });
}
