import { expect, test } from 'vitest';
import { EngineStandIn } from '../../stand-ins/docker-engine.js';
import { a, HOME, OLD } from '../../support/records.js';
import { started } from '../../support/scratch.js';
import { home, router } from './home.js';

async function withRouters(routers) {
  const made = await home();
  for (const [name, entryPoints] of Object.entries(routers))
    made.engine.run(name, { labels: router(name, entryPoints) });
  return made;
}

test.for([
  [{ app: 'websecure', blog: 'WebSecure' }],
  [{ app: 'web,websecure', blog: 'websecure, web' }],
  [{ app: undefined, blog: undefined }],
])('routers that agree are published: %j', async ([routers]) => {
  const { sync } = await withRouters(routers);
  expect(await sync()).toMatchObject({ code: 0, warnings: [], names: ['app', 'blog'] });
});

test('routers that differ fail the run with their numbers, and only other names are published', async () => {
  const { engine, sync } = await withRouters({
    app: 'websecure',
    blog: 'websecure',
    admin: 'lan',
    any: undefined,
  });
  engine.run('cloud', { env: { VIRTUAL_HOST: 'cloud.example.com' } });
  const tally = 'no entrypoints label (1 name), lan (1 name), websecure (2 names)';
  expect(await sync()).toMatchObject({ code: 1, errors: [expect.stringContaining(tally)], names: ['cloud'] });
});

test('a new internal router takes nothing away, and the published names follow the address', async () => {
  const { engine, sync, cloudflare } = await withRouters({ app: 'websecure' });
  await sync({ 'ipv4-fixed-address': OLD });
  engine.run('admin', { labels: router('admin', 'lan') });
  expect(await sync()).toMatchObject({ code: 1, names: ['app'] });
  expect(cloudflare.lines()).toContain(a('app.example.com', HOME));
});

test.for([
  ['websecure', ['any', 'app', 'both']],
  ['LAN', ['admin', 'any', 'both']],
  ['*', ['admin', 'any', 'app', 'both']],
])('traefik-entrypoints %s publishes %j', async ([chosen, names]) => {
  const { sync } = await withRouters({
    app: 'websecure',
    admin: 'lan',
    both: 'lan,websecure',
    any: undefined,
  });
  expect(await sync({ 'traefik-entrypoints': chosen })).toMatchObject({ code: 0, warnings: [], names });
});

test.for([
  ['', ['other']],
  ['websecure', ['app', 'other']],
  ['*', ['app', 'other', 'pihole']],
])("a VIRTUAL_HOST goes by its container's router, with traefik-entrypoints %j", async ([chosen, names]) => {
  const { engine, sync } = await withRouters({ app: 'websecure' });
  const env = { VIRTUAL_HOST: 'pihole.example.com,other.example.com' };
  engine.run('pihole', { labels: router('pihole', 'lan'), env });
  expect((await sync({ 'traefik-entrypoints': chosen })).names).toEqual(names);
});

test('a VIRTUAL_HOST does not publish the name of an internal rule that does not parse', async () => {
  const { engine, sync } = await withRouters({ app: 'websecure' });
  const labels = {
    ...router('pihole', 'lan'),
    'traefik.http.routers.pihole.rule': 'Host(pihole.example.com)',
  };
  engine.run('pihole', { labels, env: { VIRTUAL_HOST: 'pihole.example.com' } });
  expect((await sync({ 'traefik-entrypoints': 'websecure' })).names).toEqual(['app']);
});

test('a router that becomes internal loses its name', async () => {
  const { engine, sync } = await withRouters({ app: 'websecure', blog: 'websecure' });
  await sync();
  engine.run('blog', { labels: router('blog', 'lan') });
  expect(await sync({ 'traefik-entrypoints': 'websecure' })).toMatchObject({ code: 0, names: ['app'] });
});

test('an entry point that no router is on may be a slip, and deletes nothing', async () => {
  const { sync } = await withRouters({ app: 'websecure', any: undefined });
  await sync({ 'traefik-entrypoints': 'websecure' });
  const warnings = [expect.stringContaining('no router is on websecur. The routers are on websecure.')];
  expect(await sync({ 'traefik-entrypoints': 'websecur' })).toMatchObject({
    warnings,
    names: ['any', 'app'],
  });
});

test('a container that Traefik ignores has no say', async () => {
  const { engine, sync } = await withRouters({ app: 'websecure' });
  engine.run('admin', { labels: { ...router('admin', 'lan'), 'traefik.enable': 'false' } });
  expect(await sync()).toMatchObject({ code: 0, names: ['app'] });
});

test('the internal routers stay internal while the engine with the public ones is away', async () => {
  const { engine, sync } = await withRouters({ admin: 'lan' });
  const away = await started(new EngineStandIn({ id: 'second' }));
  await away.stop();
  const warnings = [expect.stringContaining('The routers on lan get no new names')];
  expect(await sync({ docker: `${engine.address} ${away.address}` })).toMatchObject({ warnings, names: [] });
});
