import { describe, expect, test } from 'vitest';
import { decrypt } from '../../src/registry/encryption.ts';
import { claimName, claimNameReader } from '../../src/registry/external-dns-names.ts';
import { CloudflareStandIn } from '../stand-ins/cloudflare.js';
import { reasonFor } from '../support/bundle.js';
import { ingress, manifest } from '../support/manifests.js';
import { a, aaaa, claim, externalClaim, HOME, kept, OLD, sorted } from '../support/records.js';
import { started } from '../support/scratch.js';
import { cloudflareWith, EXTERNAL_DNS, sync } from '../support/sync.js';

const APP = 'app.example.com';

// The names and the ciphertext are what external-dns (commit 2bf1bf8) gives for these made-up inputs.
const KEY = '0123456789abcdefghijklmnopqrstuv';
const SEALED =
  'AAECAwQFBgcICQoBIICZ8zHzn6SN6GAyBggdPEgbXGsGnD730BWxVf35EoU/O1//d/P9eRXAv8qyeqi8iDd8f1DEJ4yaAa9OZ3MWKelQ//M11sCcNkj1QV/MCWE=';

test.for([
  [{}, APP, 'AAAA', 'aaaa-app.example.com'],
  [{}, 'a-team.lab.example.com', 'CNAME', 'cname-a-team.lab.example.com'],
  [{}, '*.example.com', 'A', 'a-*.example.com'],
  [{}, 'example.com', 'MX', 'mx-example.com'],
  [{ prefix: 'txt.' }, APP, 'A', 'txt.a-app.example.com'],
  [{ prefix: 'k8s-' }, '_sip._udp.example.com', 'SRV', 'k8s-srv-_sip._udp.example.com'],
  [{ prefix: '_owner.%{record_type}.' }, 'example.com', 'MX', '_owner.mx.example.com'],
  [{ suffix: '-txt' }, APP, 'A', 'a-app-txt.example.com'],
  [{ suffix: '.txt' }, APP, 'A', 'a-app.txt.example.com'],
  [{ suffix: '-%{record_type}' }, APP, 'AAAA', 'app-aaaa.example.com'],
  [{ wildcard: 'any' }, '*.example.com', 'A', 'a-any.example.com'],
])('with %j, the claim on %s %s is at %s', ([settings, name, type, at]) => {
  const naming = { prefix: '', suffix: '', wildcard: '', ...settings };
  expect([claimName(naming, name, type), claimNameReader(naming)(at)]).toEqual([at, { name, type }]);
});

describe('encryption', () => {
  const inputs = { ...EXTERNAL_DNS, 'txt-encrypt-aes-key': KEY };

  test("external-dns's ciphertext is ours, is not written again, and is deleted as it was read", async () => {
    const api = await cloudflareWith(aaaa(APP), a(APP, OLD), `a-${APP} TXT ${SEALED}`);
    await sync(api, { ...inputs, 'txt-encrypt-aes-key': Buffer.from(KEY).toString('base64') });
    expect(api.lines()).toEqual(sorted(aaaa(APP), a(APP), `a-${APP} TXT ${SEALED}`));
    api.zone.remove(api.zone.at(APP, 'AAAA')[0]);
    await sync(api, inputs);
    expect(api.lines()).toEqual([]);
  });

  test('a new claim is encrypted, and a plain one stays readable', async () => {
    const api = await cloudflareWith(
      aaaa(APP),
      aaaa('b.example.com'),
      a('b.example.com'),
      externalClaim('a-b.example.com', 'home'),
    );
    await sync(api, inputs);
    const text = api.zone.at(`a-${APP}`)[0].content.slice(1, -1);
    expect(decrypt(text, Buffer.from(KEY))).toBe('heritage=external-dns,external-dns/owner=home');
    expect((await sync(api, inputs)).outputs).toMatchObject({ changed: 'false', unchanged: '2' });
  });

  test("without the key, an encrypted claim is somebody else's", async () => {
    const run = await sync(await cloudflareWith(aaaa(APP), `a-${APP} TXT ${SEALED}`));
    expect(reasonFor(run, APP)).toMatch(/encrypted with another key/);
  });
});

test('a claim at the apex needs a prefix, and the plan says which', async () => {
  const api = await cloudflareWith(aaaa('example.com'));
  const run = await sync(api, EXTERNAL_DNS);
  expect([run.warnings, api.writes]).toEqual([
    [expect.stringMatching(/a-example\.com would fall outside.*txt-prefix/)],
    [],
  ]);
});

test("a claim on a zone's apex that stands in the parent zone counts", async () => {
  const zones = {
    'example.com': [externalClaim('a-lab.example.com', 'k3s')],
    'lab.example.com': [aaaa('lab.example.com')],
  };
  const run = await sync(await started(new CloudflareStandIn(zones)));
  expect(reasonFor(run, 'lab.example.com')).toBe('claimed by external-dns:k3s');
});

test('an untyped claim in our name is read, and never written', async () => {
  const api = await cloudflareWith(aaaa(APP), a(APP, OLD), externalClaim(APP, 'home'));
  await sync(api, EXTERNAL_DNS);
  expect(api.lines()).toEqual(
    sorted(aaaa(APP), a(APP), externalClaim(APP, 'home'), externalClaim(`a-${APP}`, 'home')),
  );
});

describe('migrate-from', () => {
  const record = [aaaa(APP), a(APP)];
  test.for([
    ['another tenant', claim(APP, 'old'), { 'migrate-from': 'nat-helper:old' }, claim(APP)],
    [
      'nat-helper to external-dns',
      claim(APP),
      { ...EXTERNAL_DNS, 'migrate-from': 'nat-helper:default' },
      externalClaim(`a-${APP}`, 'home'),
    ],
    [
      'external-dns to nat-helper',
      externalClaim(`a-${APP}`, 'k3s'),
      { 'migrate-from': 'external-dns:k3s' },
      claim(APP),
    ],
    [
      'its place without a prefix',
      externalClaim(`a-${APP}`, 'home'),
      { ...EXTERNAL_DNS, 'txt-prefix': '_owner.%{record_type}.', 'migrate-from': 'external-dns:home' },
      externalClaim(`_owner.a.${APP}`, 'home'),
    ],
    [
      'another owner, with its object',
      externalClaim(`a-${APP}`, 'k3s', 'ingress/web/app'),
      { ...EXTERNAL_DNS, 'migrate-from': 'external-dns:k3s' },
      externalClaim(`a-${APP}`, 'home', 'ingress/web/app'),
    ],
  ])('moves a claim from %s without touching the record', async ([, before, inputs, after]) => {
    const api = await cloudflareWith(record, before);
    const [{ id }] = api.zone.at(APP, 'A');
    const run = await sync(api, inputs);
    expect([api.lines(), run.outputs.unchanged]).toEqual([sorted(record, after), '1']);
    expect(api.writes[0].body).not.toMatch(new RegExp(`${id}|${HOME}`));
    expect((await sync(api, inputs)).outputs.changed).toBe('false');
  });

  test('leaves other owners alone', async () => {
    const api = await cloudflareWith(kept(APP, OLD), claim(APP, 'third'));
    await sync(api, { 'registry-tenant': 'new', 'migrate-from': 'nat-helper:default' });
    expect(api.writes).toEqual([]);
  });
});

test("an object's nat-helper claim is one value, with what a later run may not see", async () => {
  const api = await cloudflareWith();
  await sync(api, { resources: manifest(ingress('web/app', APP)) });
  expect(api.lines()).toEqual([
    a(APP),
    `${APP} TXT clouddns_nat_default[nat-dns-sync,type=A,resource=ingress/web/app,follows=yes,from=files];rec: A`,
  ]);
});
