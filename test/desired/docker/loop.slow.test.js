import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { eventually, startLoop } from '../../cli/running.js';
import { home, namesAt, router } from './home.js';

/** The loop's interval is an hour, so every pass but the first comes from an event or a timer. */
async function following(routers, flags = []) {
  const { engine, cloudflare } = await home();
  for (const [name, entryPoints] of Object.entries(routers))
    engine.run(name, { labels: router(name, entryPoints) });
  const loop = await startLoop(cloudflare, ['--docker', engine.address, ...flags]);
  await eventually(() => expect(engine.isHeard).toBe(true));
  const becomes = (...names) => eventually(() => expect(namesAt(cloudflare)).toEqual(names));
  return { engine, cloudflare, loop, becomes };
}

test('a new container gets its name at once, and a removed one keeps it for delete-after', async () => {
  const { engine, becomes } = await following({ app: undefined }, ['--delete-after', '1']);
  engine.run('blog', { labels: router('blog') });
  await becomes('app', 'blog');
  const removedAt = performance.now();
  engine.remove('app');
  await becomes('blog');
  expect(performance.now() - removedAt).toBeGreaterThanOrEqual(1000);
});

test('down and up write nothing', async () => {
  const { engine, cloudflare, loop } = await following({ app: undefined });
  const writes = cloudflare.writes.length;
  engine.remove('app');
  await loop.call();
  engine.run('app', { labels: router('app') });
  await loop.call();
  expect([cloudflare.writes.length, namesAt(cloudflare)]).toEqual([writes, ['app']]);
});

test('a container without names costs the provider nothing, and each is inspected once', async () => {
  const { engine, cloudflare } = await following({ app: undefined });
  const inspections = () => engine.requests.filter((request) => /containers\/\w+\/json/.test(request)).length;
  const requests = cloudflare.requests.length;
  for (const count of [2, 3]) {
    engine.run(`job-${count}`);
    await eventually(() => expect(inspections()).toBe(count));
  }
  await delay(200);
  expect([cloudflare.requests.length, inspections()]).toEqual([requests, 3]);
});

test('what changed while the engine was away is found when it is back', async () => {
  const { engine, loop, becomes } = await following({ app: undefined }, ['--delete-after', '0']);
  await engine.stop();
  expect((await loop.call()).body).toBe('911\n');
  await becomes('app');
  await engine.run('blog', { labels: router('blog') }).start();
  await becomes('app', 'blog');
});

test('the internal routers are not published while the public ones are down', async () => {
  const { engine, cloudflare, loop } = await following({ app: 'websecure', admin: 'lan' });
  engine.remove('app');
  await loop.call();
  expect(cloudflare.writes).toEqual([]);
});

test('a proxy that refuses the events gets a warning, and passes still work', async () => {
  const { engine, cloudflare } = await home();
  engine.intercept = ({ path }) => (path === '/events' ? { status: 403, body: '' } : undefined);
  const loop = await startLoop(cloudflare, ['--docker', engine.address]);
  await eventually(() =>
    expect(engine.requests.filter((request) => request === 'GET /events').length).toBeGreaterThan(1),
  );
  engine.run('app', { labels: router('app') });
  await loop.call();
  expect(namesAt(cloudflare)).toEqual(['app']);
  const { code, stdout, stderr } = await loop.stop();
  expect([code, stdout + stderr]).toEqual([0, expect.stringContaining('must allow GET on /events')]);
});
