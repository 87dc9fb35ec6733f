import { expect, test } from 'vitest';
import { AzureStandIn } from '../stand-ins/azure.js';
import { CloudflareStandIn } from '../stand-ins/cloudflare.js';
import { GoogleStandIn } from '../stand-ins/google.js';
import { Route53StandIn } from '../stand-ins/route53.js';
import { WebhookStandIn } from '../stand-ins/webhook.js';
import { a, aaaa, claim, hosts, kept, OLD, parseLine, sorted } from '../support/records.js';
import { started } from '../support/scratch.js';
import { sync } from '../support/sync.js';

const MANUAL = 'manual.example.com';
const FOREIGN = [
  aaaa(MANUAL),
  a(MANUAL, '192.0.2.1'),
  'host0.example.com TXT v=spf1 -all',
  'host2.example.com TXT v=spf1 -all',
];

// Each size needs more than one write.
test.for([
  ['cloudflare', CloudflareStandIn, 150],
  ['route53', Route53StandIn, 540],
  ['azure', AzureStandIn, 6],
  ['google', GoogleStandIn, 1080],
  ['webhook', WebhookStandIn, 33],
])(
  '%s: killed at any request, before or after it is carried out, the next run converges',
  async ([, StandIn, size]) => {
    const names = hosts(size);
    const states = [(name) => [aaaa(name)], (name) => kept(name, OLD), (name) => [a(name), claim(name)]];
    const zones = { 'example.com': [...FOREIGN, ...names.flatMap((name, n) => states[n % 3](name))] };
    const expected = sorted(
      FOREIGN,
      names.filter((_, n) => n % 3 < 2).map((name) => kept(name)),
    );

    const whole = await started(new StandIn(zones));
    await sync(whole);
    expect(whole.writes.length).toBeGreaterThan(1);

    for (let cut = 1; cut <= whole.requests.length; cut++) {
      for (const commits of [false, true]) {
        const api = await started(new StandIn(zones));
        // Requests that were under way beside the last one are lost with it.
        const onStart = (child) => {
          api.intercept = (request, commit) => {
            const number = api.requests.indexOf(request) + 1;
            if (number < cut) return undefined;
            if (number === cut && commits) commit();
            child.kill('SIGKILL');
            return 'hang';
          };
        };
        expect((await sync(api, {}, { onStart })).code).toBe(null);
        api.intercept = undefined;

        const left = new Set(api.lines());
        const unclaimed = [...left]
          .map(parseLine)
          .filter(({ name, type }) => type === 'A' && !left.has(claim(name)));
        expect(unclaimed.map(({ name }) => name)).toEqual([MANUAL]);
        expect(FOREIGN.filter((line) => !left.has(line))).toEqual([]);
        expect([(await sync(api)).errors, api.lines()]).toEqual([[], expected]);
      }
    }
  },
);
