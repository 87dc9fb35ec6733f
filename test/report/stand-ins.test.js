import { expect, test } from 'vitest';
import { valuesOf } from '../../src/report/describe.ts';
import { redactor } from '../../src/report/redact.ts';
import { redactWithStandIns } from '../../src/report/stand-ins.ts';
import { runCli } from '../support/bundle.js';
import { aaaa, HOME, kept, OLD } from '../support/records.js';
import { cloudflareWith, sync } from '../support/sync.js';

const zone = () => cloudflareWith(aaaa('new.example.com'), kept('old.example.com', OLD));

test('a first plan with mask-address can be checked', async () => {
  const { log, summary } = await sync(await zone(), { 'mask-address': 'true', 'dry-run': 'true' });
  expect(log).toMatch(/^create +new\.example\.com +A +the home's address /m);
  expect(log).toMatch(/^update +old\.example\.com +A +another address -> the home's address /m);
  expect(summary).toContain("| `another address` | `the home's address` |");
  expect(log + summary).not.toMatch(/\d+\.\d+\.\d+\.\d+/);
});

test('--json keeps its stars, which scripts know', async () => {
  const api = await zone();
  const flags = ['--run-once', '--json', '--mask-address', '--ipv4-fixed-address', HOME];
  const { stdout } = await runCli(flags, { env: { ...api.env, NAT_DNS_SYNC_TOKEN: api.inputs.token } });
  expect(JSON.parse(stdout).entries[1]).toMatchObject({ before: ['***'], after: ['***'] });
});

test.for([
  ['A', ['192.0.2.1'], ['192.0.2.2'], 'another address -> another address (2)'],
  ['A', [OLD], [HOME, OLD], "the home's address 2 -> the home's address 1, the home's address 2"],
  ['AAAA', ['2001:db8:9::10'], ['2001:db8:1::10'], "another address -> an address in the home's prefix"],
  ['TXT', [], [`v=spf1 ip4:${HOME} -all`], 'v=spf1 ip4:*** -all'],
])('%s from %j to %j reads "%s"', ([type, before, after, words]) => {
  const names = { zone: 'example.com', zoneId: '1', name: 'app.example.com', reason: '' };
  const entries = [{ ...names, type, before: { values: before }, after: { values: after } }];
  const result = { addresses: [HOME, OLD], ipv6Prefix: '2001:db8:1::/56', entries, errors: [], warnings: [] };
  expect(valuesOf(redactWithStandIns(result, redactor([], true)).entries[0])).toBe(words);
  expect(redactWithStandIns(result, redactor([], false))).toEqual(result);
});
