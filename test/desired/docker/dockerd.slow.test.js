import { once } from 'node:events';
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { call } from '../../cli/client.js';
import { eventually, startLoop } from '../../cli/running.js';
import { Dockerd, IDLE_IMAGE } from '../../stand-ins/dockerd.js';
import { scratch } from '../../support/scratch.js';
import { has, TOOL_ENV } from '../../support/tools.js';
import { namesAt, router, zoneWith } from './home.js';
import { file, serving } from './projects.js';
import { generatedRouters } from './rules.js';

describe.skipIf(!has('dockerd'))('on a real engine', { timeout: 120_000 }, () => {
  const engine = new Dockerd();
  const zone = () => zoneWith({ docker: engine.address });

  beforeAll(() => engine.start(), 120_000);
  afterAll(() => engine.stop());
  afterEach(async () => {
    const ids = await engine.docker('ps', '--quiet', '--all');
    if (ids) await engine.docker('rm', '--force', ...ids.split('\n'));
  });

  test('a container has its names from its creation to its removal, and across a restart of the engine', async () => {
    const { sync } = await zone();
    await engine.run('app', { labels: router('app') });
    await engine.run('blog', { env: { VIRTUAL_HOST: 'blog.example.com' }, create: true });
    expect(await sync()).toMatchObject({ code: 0, warnings: [], names: ['app', 'blog'] });

    await engine.docker('stop', 'app');
    await engine.halt();
    expect(await sync()).toMatchObject({ code: 1, names: ['app', 'blog'] });
    await engine.resume();
    await engine.docker('rm', 'blog');
    expect(await sync()).toMatchObject({ code: 0, names: ['app'] });
  });

  test('the loop hears containers come and go, also after the engine was away', async () => {
    const { cloudflare } = await zone();
    await startLoop(cloudflare, ['--docker', engine.address, '--delete-after', '0']);
    const becomes = (...names) => eventually(() => expect(namesAt(cloudflare)).toEqual(names));
    await engine.run('app', { labels: router('app'), create: true });
    await becomes('app');
    await engine.halt();
    await engine.resume();
    await engine.run('blog', { labels: router('blog') });
    await becomes('app', 'blog');
    await engine.docker('rm', 'app');
    await becomes('blog');
  });

  describe.skipIf(!has('compose'))('a Compose project', () => {
    const common = { image: IDLE_IMAGE, network_mode: 'none' };
    const project = () =>
      scratch({
        'compose.yaml': file({
          web: serving('app.$DOMAIN', common),
          blog: { ...common, env_file: 'blog.env' },
        }),
        '.env': 'DOMAIN=example.com',
        'blog.env': 'VIRTUAL_HOST=blog.$DOMAIN',
      });

    test('changes nothing in the loop when it goes down and up', async () => {
      const { cloudflare } = await zone();
      const folder = project();
      await engine.compose(folder, 'up', '--detach');
      const loop = await startLoop(cloudflare, ['--docker', engine.address]);
      const writes = cloudflare.writes.length;
      for (const command of [['down'], ['up', '--detach']]) {
        await engine.compose(folder, ...command);
        await loop.call();
      }
      expect([cloudflare.writes.length, namesAt(cloudflare)]).toEqual([writes, ['app', 'blog']]);
    });

    test('has the same names in its files as on the engine, and both can keep them', async () => {
      const { cloudflare } = await zone();
      const folder = project();
      const loop = await startLoop(cloudflare, ['--compose', folder, '--docker', engine.address], TOOL_ENV);
      const lines = cloudflare.lines();
      await engine.compose(folder, 'up', '--detach');
      await loop.call();
      expect(cloudflare.lines()).toEqual(lines);
      expect((await (await zone()).sync()).names).toEqual(namesAt(cloudflare));
    });
  });

  test.skipIf(!has('traefik'))(
    "generated rules give the names that Traefik's routers answer for",
    async () => {
      const routers = generatedRouters(200);
      const labels = Object.assign(
        { 'traefik.http.services.none.loadbalancer.server.port': 1 },
        ...routers.map((each) => each.labels),
      );
      const flags = Object.entries(labels).flatMap((pair) => ['--label', pair.join('=')]);
      await engine.docker('run', '--detach', '--name', 'app', ...flags, IDLE_IMAGE);
      const { names, errors } = await (await zone()).sync();

      const traefik = engine.spawnInside('traefik', [
        `--providers.docker.endpoint=${engine.address}`,
        '--entrypoints.web.address=127.0.0.1:8000',
        '--entrypoints.traefik.address=127.0.0.1:8080',
        '--api.insecure',
        '--global.checkNewVersion=false',
      ]);
      for (const stream of [traefik.stdout, traefik.stderr]) stream.resume();
      onTestFinished(() => traefik.kill() && once(traefik, 'close'));
      const [web, api] = [await engine.reach(8000), await engine.reach(8080)];
      const listed = await eventually(async () => {
        const all = JSON.parse((await call(api, '/api/http/routers?provider=docker&per_page=1000', {})).body);
        expect(all.filter(({ provider }) => provider === 'docker')).toHaveLength(routers.length);
        return all;
      });

      const seen = { refused: 0, served: 0, shut: 0 };
      for (const { id, rule, hosts } of routers) {
        const works = listed.find(({ name }) => name === `${id}@docker`).status === 'enabled';
        expect(
          errors.some((error) => error.includes(`.${id}.rule`)),
          rule,
        ).toBe(!works);
        if (!works) seen.refused++;
        // Each host is in its rule once, so it either opens the router to a request or shuts it, or has no effect.
        const answers = (host) =>
          Promise.all(
            ['GET', 'POST'].map(async (method) => {
              const { status } = await call(web, `/${id}/`, {
                method,
                headers: { host: `${host}.example.com` },
              });
              return status !== 404;
            }),
          );
        const forOthers = await answers('other');
        for (const host of hosts) {
          const forHost = await answers(host);
          const isServed = forHost.some((answer, index) => answer && !forOthers[index]);
          const isShut = forHost.some((answer, index) => !answer && forOthers[index]);
          if (isServed || isShut || !works) expect(names.includes(host), `${host} in ${rule}`).toBe(isServed);
          seen.served += isServed;
          seen.shut += isShut;
        }
      }
      expect(Math.min(...Object.values(seen)), JSON.stringify(seen)).toBeGreaterThan(10);
    },
  );
});
