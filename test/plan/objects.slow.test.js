import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CloudflareStandIn } from '../stand-ins/cloudflare.js';
import { WebhookStandIn } from '../stand-ins/webhook.js';
import { pass } from '../support/in-process.js';
import { CONFIG_MAP, dnsEndpoint, toYaml } from '../support/manifests.js';
import { a, aaaa, OLD, sorted } from '../support/records.js';
import { scratchFile } from '../support/scratch.js';
import { EXTERNAL_DNS } from '../support/sync.js';

const pick = fc.constantFrom;
// One name is below another, and one is where another's claim stands.
const name = pick(
  'example.com',
  'app.example.com',
  'x.app.example.com',
  'a-app.example.com',
  '*.example.com',
);
const value = pick(
  ['A', '10.0.0.1'],
  ['A', OLD],
  ['AAAA', '2001:db8::2'],
  ['CNAME', 'one.example.net'],
  ['CNAME', 'two.example.net'],
  ['TXT', 'declared'],
  ['MX', '1 mx.example.net'],
  ['NS', 'ns.example.net'],
);
const endpoints = fc.array(
  fc.tuple(name, value).map((parts) => parts.flat()),
  { maxLength: 3 },
);
const objects = fc
  .tuple(endpoints, endpoints, endpoints)
  .map((lists) =>
    lists.map((list, n) =>
      dnsEndpoint(`dns/o${n}`, ...new Map(list.map((item) => [`${item[0]} ${item[1]}`, item])).values()),
    ),
  );
const foreign = fc.uniqueArray(
  fc
    .tuple(
      name,
      pick(
        (at) => a(at, '192.0.2.1'),
        (at) => aaaa(at),
        (at) => `${at} TXT mine`,
      ),
    )
    .map(([at, line]) => line(at)),
  { maxLength: 3 },
);
const registry = pick({}, EXTERNAL_DNS, {
  ...EXTERNAL_DNS,
  'txt-prefix': '_owner.%{record_type}.',
  'txt-wildcard-replacement': 'any',
});

test.for([CloudflareStandIn, WebhookStandIn].map((StandIn) => [StandIn.name, StandIn]))(
  '%s: any change of objects settles, and in the end only what was there is left',
  async ([, StandIn]) => {
    const resources = scratchFile('objects.yaml', '');
    const property = fc.asyncProperty(
      foreign,
      registry,
      fc.array(objects, { minLength: 2, maxLength: 2 }),
      async (lines, inputs, history) => {
        const api = await new StandIn({ 'example.com': lines }).start();
        const run = async (declared, more) => {
          writeFileSync(resources, toYaml(declared));
          const { errors, entries } = await pass(api, {
            ...inputs,
            resources,
            'max-deletes': 'unlimited',
            ...more,
          });
          // An A that waits for a replacement fails the run unless it holds the home's address.
          const failed = entries.filter(
            ({ outcome, reason }) => outcome === 'failed' && !/^kept until/.test(reason),
          );
          expect([errors, failed]).toEqual([[], []]);
          return entries.filter(({ outcome }) => outcome === 'applied');
        };
        try {
          for (const declared of history) {
            const changes = await run(declared);
            // What a delegation or a claim stood in the way of is made only once that is gone.
            if (
              changes.some(
                ({ name: at, type, action }) =>
                  action === 'delete' && (type === 'NS' || /^(a-)?app/.test(at)),
              )
            ) {
              await run(declared);
            }
            expect(await run(declared)).toEqual([]);
            expect(api.lines()).toEqual(expect.arrayContaining(lines));
          }
          await run([CONFIG_MAP], { 'ipv6-prefix-filter': '2001:db8:ffff::/48' });
          expect(api.lines()).toEqual(sorted(lines));
        } finally {
          await api.stop();
        }
      },
    );
    await fc.assert(property, { numRuns: 100 });
  },
);
