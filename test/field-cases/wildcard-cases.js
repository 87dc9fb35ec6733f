import { expect, test } from 'vitest';
import { CONFIG_MAP, challenge, dnsEndpoint, manifest } from '../support/manifests.js';
import { a, HOME } from '../support/records.js';
import { EXTERNAL_DNS } from '../support/sync.js';
import { ELSEWHERE, GREEN, homeOn, MOVED, NEXT, NEXT_PREFIX, PREFIX, SHOP } from './home.js';

const WILDCARD = '*.example.com';
const REGISTRY = { ...EXTERNAL_DNS, 'txt-wildcard-replacement': 'any' };
const withObjects = (...objects) => ({ ...REGISTRY, resources: manifest(CONFIG_MAP, ...objects) });
const CHALLENGE = challenge('web/shop', SHOP, 'key');

/** Each puts a record at or below `shop`, after which a wildcard no longer answers for it (RFC 4592). */
const HIDERS = [
  ['a challenge', CHALLENGE],
  ['a TXT record at the name', dnsEndpoint('web/shop', [SHOP, 'TXT', 'v=spf1 -all'])],
  ['an A below the name', dnsEndpoint('web/shop', [`api.${SHOP}`, 'A', '192.0.2.80'])],
];

/** The tests of a server that follows RFC 4592. `start(lines)` gives a backend, and `ask` queries it. */
export function testWildcards(start, ask) {
  const warnsOfShop = ({ warnings }) =>
    warnings.some((warning) => warning.includes(SHOP) && warning.includes(WILDCARD));

  test.for(HIDERS)("%s that hides a name from somebody else's wildcard is warned of", async ([, object]) => {
    const home = await homeOn(await start([a(WILDCARD, ELSEWHERE)]));
    expect(ask(home.backend, SHOP, 'A')).toEqual([ELSEWHERE]);
    const run = await home.run(withObjects(object));
    expect([run.code, ask(home.backend, SHOP, 'A'), warnsOfShop(run)]).toEqual([0, [], true]);
  });

  test.for(HIDERS)('%s never hides a name from our own wildcard in silence', async ([, object]) => {
    const home = await homeOn(await start([]));
    await home.run({ ...withObjects(), names: WILDCARD });
    const run = await home.run({ ...withObjects(object), names: WILDCARD });
    expect(warnsOfShop(run) || ask(home.backend, SHOP, 'A').includes(HOME)).toBe(true);
  });

  test("a name keeps our wildcard's answers for as long as its challenge stands", async () => {
    const home = await homeOn(await start([]));
    const answers = () => ['A', 'AAAA'].flatMap((type) => ask(home.backend, SHOP, type));
    const job = (...objects) => ({ ...withObjects(...objects), ...PREFIX, names: `${WILDCARD}=::10` });
    await home.run(job());
    const before = home.lines();

    expect(await home.run(job(CHALLENGE))).toMatchObject(GREEN);
    expect(home.at(`_acme-challenge.${SHOP}`, 'TXT')).toEqual(['key']);
    expect(answers()).toEqual([HOME, '2001:db8:1::10']);

    expect(await home.run({ ...job(CHALLENGE), ...MOVED, ...NEXT_PREFIX })).toMatchObject(GREEN);
    expect(answers()).toEqual([NEXT, '2001:db8:2::10']);

    expect(await home.run(job())).toMatchObject(GREEN);
    expect(home.lines()).toEqual(before);
  });

  test('a challenge below a name with records of its own hides nothing, and gets no warning', async () => {
    const home = await homeOn(await start([a(WILDCARD, ELSEWHERE), a(SHOP, ELSEWHERE)]));
    expect(await home.run(withObjects(CHALLENGE))).toMatchObject({ ...GREEN, warnings: [] });
  });
}
