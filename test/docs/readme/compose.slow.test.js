import { expect, test } from 'vitest';
import { call, PASSWORD } from '../../cli/client.js';
import { eventually } from '../../cli/running.js';
import { ComposeHome } from '../../deploy/compose-home.js';
import { a, aaaa } from '../../support/records.js';
import { started } from '../../support/scratch.js';
import { has } from '../../support/tools.js';
import { afterReadingThePlan, blockWith } from '../pages.js';

test.skipIf(!has('dockerd', 'compose', 'openssl'))(
  "on a real engine, the README's Compose file plans, then publishes its names and no other",
  { timeout: 180_000 },
  async () => {
    const other = aaaa('cloud.example.com');
    const home = await started(new ComposeHome({ 'example.com': [other] }));
    await home.engine.run('app', { labels: { 'traefik.http.routers.app.rule': 'Host(`app.example.com`)' } });
    const printed = blockWith('README.md', 'services:');

    await home.up(printed);
    await eventually(async () => expect(await home.logs()).toContain('(dry run): 2 to create'));
    expect(home.cloudflare.writes).toEqual([]);

    await home.up(afterReadingThePlan(printed), { LISTEN_PASSWORD: PASSWORD });
    await eventually(async () => expect(await home.logs()).toContain('Synced: 2 created'));
    expect(home.cloudflare.lines().filter((line) => !line.includes(' TXT '))).toEqual([
      a('app.example.com'),
      other,
      a('home.example.com'),
    ]);
    const page = await call(await home.engine.reach(8245), '/');
    expect(page.body).toContain('Everything is right');
  },
);
