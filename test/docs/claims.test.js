import { expect, test } from 'vitest';
import { APP, homeOn, NAS, SHOP, WWW } from '../field-cases/home.js';
import { BACKENDS } from '../support/backends.js';
import { ingress, manifest } from '../support/manifests.js';
import { aaaa } from '../support/records.js';
import { EXTERNAL_DNS } from '../support/sync.js';
import { blocksIn } from './pages.js';

const ZONE_FILE = BACKENDS.find(({ provider }) => provider === 'zonefile');

async function written(inputs) {
  const home = await homeOn(await ZONE_FILE.start({ 'example.com': [aaaa(WWW)] }));
  await home.run(inputs);
  return home.lines();
}

test('the claims that the manual shows are the ones that a run writes', async () => {
  const declared = {
    names: `${NAS}=::10`,
    'ipv6-fixed-prefix': '2001:db8:0:100::/56',
    resources: manifest(ingress('web/app', APP)),
  };
  const lines = [
    ...(await written(declared)),
    ...(await written({ ...declared, ...EXTERNAL_DNS })),
    ...(await written({ names: SHOP, share: 'true', 'registry-tenant': 'north' })),
  ];
  const shown = blocksIn('docs/claims.md', 'text')
    .flatMap((block) => block.trim().split('\n'))
    .map((line) => line.replace(/ +TXT +"(.*)"/, ' TXT $1'));

  expect(shown.length).toBeGreaterThan(8);
  expect(shown.filter((line) => !lines.includes(line))).toEqual([
    // Only earlier releases write this.
    `${APP} TXT nat-dns-sync;tenant: default;resource: ingress/web/app`,
  ]);
});
