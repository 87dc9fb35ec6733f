import { describe, expect, test } from 'vitest';
import { ClusterStandIn } from '../stand-ins/cluster.js';
import { EngineStandIn } from '../stand-ins/docker-engine.js';
import { CONFIG_MAP, challenge, dnsEndpoint, ingress, manifest, object } from '../support/manifests.js';
import { outcomeOf } from '../support/outcome.js';
import { aaaa, HOME, OLD, valuesAt } from '../support/records.js';
import { releasedOutcomeOf } from '../support/released-in-process.js';
import { started } from '../support/scratch.js';
import { cloudflareWith, EXTERNAL_DNS } from '../support/sync.js';
import { has } from '../support/tools.js';
import { ENCRYPTED } from './stored.js';

/** To each release, every claim that this version writes is another owner's or still its own: never free, or deletable. */

const APP = 'app.example.com';
const PREFIX = { 'ipv6-fixed-prefix': '2001:db8:1::/64' };
const objects = (...items) => ({ resources: manifest(...items) });
const targeted = (target) => objects(ingress('web/app', APP, { annotations: { target } }));

/** `since` is the first release that can declare the same, if one can. `type` is that of the set, if it is no A. */
const KINDS = {
  "an object's A that follows the home": { since: '1.0.0', declare: () => objects(ingress('web/app', APP)) },
  "an object's A with a target": { since: '1.0.0', declare: () => targeted('192.0.2.80'), fixed: true },
  "an object's CNAME": {
    since: '1.0.0',
    declare: () => targeted('lb.example.net'),
    type: 'CNAME',
    fixed: true,
  },
  'a listed name': { since: '1.1.0', declare: () => ({ ...PREFIX, names: `${APP}=::10` }) },
  'a shared listed name': { since: '1.1.0', declare: () => ({ names: APP, share: 'true' }) },
  "an object's shared A": {
    since: '1.1.0',
    declare: () => ({ ...objects(ingress('web/app', APP)), share: 'true' }),
  },
  "an object's host part": {
    since: '1.1.0',
    declare: () => ({ ...PREFIX, ...targeted('::10') }),
    type: 'AAAA',
  },
  'a kind that no release reads': {
    declare: () => ({
      ...objects(object('route.openshift.io/v1', 'Route', 'web/app', { spec: { host: APP } })),
      'resource-kinds': 'openshift-route',
    }),
  },
  "a cluster's object": {
    async declare() {
      const live = ingress('web/app', APP, { targets: ['192.168.1.80'] });
      return (await started(new ClusterStandIn([live]))).inputs;
    },
  },
  'a container': {
    async declare() {
      const engine = await started(new EngineStandIn());
      return { docker: engine.run('app', { labels: { 'nat-dns-sync.names': APP } }).address };
    },
  },
  'a challenge': { since: '1.1.0', declare: () => objects(challenge('web/app', APP, 'key')), type: 'TXT' },
};

const REGISTRIES = {
  'nat-helper': [{}, { 'registry-tenant': 'cabin' }],
  'external-dns': [EXTERNAL_DNS, { ...EXTERNAL_DNS, 'txt-owner-id': 'cabin' }],
  'encrypted external-dns': [ENCRYPTED, { ...ENCRYPTED, 'txt-owner-id': 'cabin' }],
};

const CASES = Object.entries(KINDS).flatMap(([title, kind]) =>
  Object.entries(REGISTRIES)
    .filter(([registry]) => registry !== 'nat-helper' || !['CNAME', 'TXT'].includes(kind.type))
    .map(([registry, [owner, stranger]]) => ({ title, registry, owner, stranger, type: 'A', ...kind })),
);

const rival = (type) => {
  const values = { A: '192.0.2.99', AAAA: '2001:db8::99', CNAME: 'rival.example.net', TXT: 'rival' };
  return objects(
    dnsEndpoint('web/rival', [type === 'TXT' ? `_acme-challenge.${APP}` : APP, type, values[type]]),
  );
};

describe.for(CASES)(
  '$title, in the $registry registry',
  ({ since, declare, owner, stranger, type, fixed }) => {
    const withReleases = test.skipIf(!has('released'));
    const from = (address) => ({ ...owner, 'ipv4-fixed-address': address });
    // A nat-helper claim has room for facts only in its mark, which version 1.0.0 takes for another owner's name.
    const isOursTo = (version) => version >= since && (owner.registry !== undefined || version !== '1.0.0');
    const versions = (isWanted) => ['1.0.0', '1.1.0'].filter((version) => isWanted(isOursTo(version)));

    async function written() {
      const api = await cloudflareWith();
      const inputs = await declare();
      expect((await outcomeOf(api, { ...from(HOME), ...inputs })).errors).toEqual([]);
      // The A beside a declared AAAA is the AAAA rule's, which every release may move.
      const guarded = () => api.lines().filter((line) => type !== 'AAAA' || /AAAA|^aaaa-/.test(line));
      expect(guarded().length).toBeGreaterThan(1);
      return { api, inputs, guarded, before: guarded() };
    }

    withReleases('is left alone by a release without objects, and by another owner', async () => {
      const { api, guarded, before } = await written();
      for (const version of ['1.0.0', '1.1.0']) {
        const adopting = version === '1.1.0' && { adopt: APP };
        for (const inputs of [from(HOME), { ...stranger, ...adopting, ...rival(type) }]) {
          const run = await releasedOutcomeOf(version, api, { 'ipv4-fixed-address': HOME, ...inputs });
          expect([version, run.code, guarded()]).toEqual([version, 0, before]);
        }
      }
    });

    withReleases.for(versions((knows) => !knows))(
      'looks taken to version %s, under our own name',
      async (version) => {
        const { api, guarded, before } = await written();
        const listing = version === '1.1.0' ? [{ names: '[]' }, { names: APP, adopt: APP }] : [];
        for (const inputs of [objects(CONFIG_MAP), rival(type), ...listing]) {
          const run = await releasedOutcomeOf(version, api, { ...from(OLD), ...inputs });
          expect([run.code, guarded()]).toEqual([0, before]);
        }
      },
    );

    withReleases.for(versions((knows) => knows))(
      'is still ours to version %s, which leaves it whole',
      async (version) => {
        const { api, inputs } = await written();
        const before = api.lines();
        expect((await releasedOutcomeOf(version, api, { ...from(OLD), ...inputs })).errors).toEqual([]);
        if (!fixed && type !== 'TXT') expect(valuesAt(api.lines(), APP)).toEqual([OLD]);
        await outcomeOf(api, { ...from(HOME), ...inputs });
        expect(api.lines()).toEqual(before);

        const nothing = { ...inputs, ...objects(CONFIG_MAP), names: inputs.names && '[]' };
        await releasedOutcomeOf(version, api, { ...from(HOME), ...nothing });
        expect(api.lines()).toEqual([]);
      },
    );

    withReleases('takes no more records than version 1.1.0 needs, and one string for each', async () => {
      const { api, inputs } = await written();
      const earlier = await cloudflareWith();
      const like = since ? inputs : objects(ingress('web/app', APP));
      await releasedOutcomeOf('1.1.0', earlier, { ...from(HOME), ...like });
      expect(api.lines().length).toBeLessThanOrEqual(earlier.lines().length);
      expect(api.zone.records.filter(({ content }) => content.includes('" "'))).toEqual([]);
    });
  },
);

test.skipIf(!has('released')).for(Object.entries(REGISTRIES))(
  "the AAAA rule's claim is, letter for letter, that of version 1.0.0: %s",
  async ([, [owner]]) => {
    const [now, then] = [await cloudflareWith(aaaa(APP)), await cloudflareWith(aaaa(APP))];
    const inputs = { ...owner, 'ipv4-fixed-address': HOME };
    await outcomeOf(now, inputs);
    await releasedOutcomeOf('1.0.0', then, inputs);
    expect([now.lines().length, now.lines()]).toEqual([3, then.lines()]);
  },
);
