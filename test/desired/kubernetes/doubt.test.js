import { describe, expect, test } from 'vitest';
import { gateway, httpRoute, ingress, object } from '../../support/manifests.js';
import { a, OLD } from '../../support/records.js';
import { declared, declaredLive } from './declared.js';

const APP = 'app.example.com';
const AT_APP = { name: APP, type: 'AAAA' };
const other = ingress('web/other', 'other.example.com');
const balancer = object('v1', 'Service', 'web/app', {
  annotations: { hostname: APP },
  spec: { type: 'LoadBalancer' },
});

describe('a live object whose controller has not decided', () => {
  const istio = object('networking.istio.io/v1', 'Gateway', 'web/app', {
    spec: { selector: { istio: 'in' }, servers: [{ hosts: [APP] }] },
  });
  const behind = object('v1', 'Service', 'istio/in', {
    spec: { type: 'LoadBalancer', selector: { istio: 'in' } },
  });

  test.for([
    ['ingress/web/app', [ingress('web/app', APP)]],
    ['service/web/app', [balancer]],
    ['httproute/web/app', [gateway('net/edge'), httpRoute('web/app', APP, ['net/edge'])]],
    ['gateway/web/app', [istio, behind]],
  ])("keeps the records of its names, and offers the home's address: %s", async ([resource, objects]) => {
    const { sets, doubt, warnings } = await declaredLive(objects);
    expect(sets).toMatchObject([
      { type: 'A', follows: true, provisional: expect.stringContaining('no address') },
    ]);
    expect(doubt({ resource }, AT_APP)).toEqual({ reason: sets[0].provisional });
    expect(doubt({ resource }, { name: 'dropped.example.com' })).toBeUndefined();
    expect(warnings).toEqual([]);
  });

  test('is told from a manifest by what kubectl prints, and never in gitops', async () => {
    const printed = ingress('web/app', APP);
    printed.metadata.uid = '1';
    const isProvisional = async (...args) => Boolean((await declared(...args)).sets[0].provisional);
    expect(await isProvisional([printed])).toBe(true);
    expect(await isProvisional([printed], {}, { deployed: true })).toBe(false);
    expect(await isProvisional([ingress('web/app', APP)])).toBe(false);
  });

  test('has decided once it has a private address or a target', async () => {
    for (const rest of [{ targets: ['10.0.0.1'] }, { annotations: { target: '::10' } }]) {
      const { sets, doubt } = await declaredLive([ingress('web/app', APP, rest)]);
      expect([sets[0].provisional, doubt({ resource: 'ingress/web/app' }, AT_APP)]).toEqual([
        undefined,
        undefined,
      ]);
    }
  });

  test("does not add the home's address to that of another", async () => {
    const { lines } = await declaredLive([
      ingress('web/app', APP),
      ingress('web/old', APP, { targets: [OLD] }),
    ]);
    expect(lines).toEqual([a(APP, OLD)]);
  });
});

describe('a claim whose object is not there', () => {
  const whyKept = async (declarer, inputs, read = declared) =>
    (await read([other], inputs)).doubt(declarer, AT_APP)?.reason;

  test.for([
    ['label-filter', 'public'],
    ['annotation-filter', 'public'],
    ['ingress-class', 'public'],
    ['namespace', 'lab'],
  ])('goes under %s', async ([name, value]) => {
    expect(
      await whyKept({ resource: 'ingress/web/other', deployedBy: 'files' }, { [name]: value }),
    ).toBeUndefined();
  });

  test.for([
    [{ resource: 'ingress/web/app' }, 'challenge', /kind ingress/],
    [{ resource: 'nodeport-srv/web/app' }, 'service', /kind nodeport-srv/],
    [{ resource: 'proxy/web/app' }, '', /kind proxy/],
    [{ resource: 'gateway/web/app', deployedBy: 'files:istio' }, 'service', /kind gateway/],
    [{ resource: 'gateway/web/app', deployedBy: 'files' }, 'istio-gateway', /kind gateway/],
    [{ resource: 'gateway/web/app' }, 'service', /kind gateway/],
    [{ resource: 'ingress/web/app', deployedBy: 'cluster/abc' }, '', /came from cluster/],
  ])('stays: %j, with the kinds "%s"', async ([declarer, kinds, reason]) => {
    expect(await whyKept(declarer, { 'resource-kinds': kinds })).toMatch(reason);
  });

  test.for([
    [{ resource: 'gateway/web/app', deployedBy: 'files:istio' }, 'istio-gateway'],
    [{ resource: 'gateway/web/app', deployedBy: 'files' }, 'service'],
    [{ resource: 'gateway/web/app' }, ''],
    [{ resource: 'HTTPProxy/web/app' }, 'contour-httpproxy'],
  ])('goes: %j, with the kinds "%s"', async ([declarer, kinds]) => {
    expect(await whyKept(declarer, { 'resource-kinds': kinds })).toBeUndefined();
  });

  test('stays in a namespace that the cluster was not asked for', async () => {
    const from = (resource) =>
      whyKept({ resource, deployedBy: 'cluster' }, { namespace: 'web' }, declaredLive);
    expect(await from('ingress/lab/app')).toMatch(/namespace lab/);
    expect([await from('ingress/web/app'), await from('node/one')]).toEqual([undefined, undefined]);
  });

  test('goes from a cluster that has no object at all', async () => {
    const { errors, doubt } = await declaredLive([other], {}, { objects: [] });
    expect([errors, doubt({ resource: 'ingress/web/app', deployedBy: 'cluster' }, AT_APP)]).toEqual([
      [],
      undefined,
    ]);
  });
});

test('no set of a kind that could not be listed may shrink', async () => {
  const { sets } = await declaredLive(
    [other, balancer],
    {},
    { unreadKinds: new Map([['ingress', 'forbidden']]) },
  );
  expect(sets.map(({ partial }) => partial)).toEqual(['forbidden', undefined]);
});

test('a route whose Gateway may be in a build that failed keeps its records, and other names still go', async () => {
  const route = httpRoute('web/app', APP, ['net/edge']);
  expect(await declared([route], {}, { deployed: true, failed: 'a build failed' })).toMatchObject({
    frozen: ['httproute/web/app'],
    incomplete: undefined,
    warnings: [],
  });
});

test.for([
  ['an object with a bad value', [ingress('web/app', APP, { targets: ['not an address'] })], {}, [APP]],
  ['a route without its Gateway', [httpRoute('web/app', APP, ['net/edge'])], {}, [APP]],
  ['a file that cannot be read', [other], { incomplete: 'a.yaml cannot be read' }, [APP, 'nas.example.com']],
  ['a build that failed', [other], { deployed: true, failed: 'a build failed' }, []],
  ['objects that were read', [other], {}, []],
])('the names that %s may be asking for', async ([, objects, reading, names]) => {
  const { mayWant } = await declared(objects, {}, reading);
  expect([APP, 'nas.example.com'].filter(mayWant)).toEqual(names);
});
