import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Transient } from '../../src/base/runtime.ts';
import { BACKENDS } from '../support/backends.js';
import { pass } from '../support/in-process.js';
import { valuesAt } from '../support/records.js';

/** Three owners share one name. Their reads and writes reach the provider in a seeded order, and some go wrong. */

const WWW = 'www.example.com';
const OWNERS = ['north', 'south', 'west'];
const SPF = `${WWW} TXT v=spf1 -all`;
const ROUNDS = { Cloudflare: 250, BIND: 60, 'Route 53': 30, 'zone file': 30 };
const REGISTRIES = {
  'nat-helper': (id) => ({ 'registry-tenant': id }),
  'external-dns': (id) => ({ registry: 'external-dns', 'txt-owner-id': id }),
};

const pick = fc.constantFrom;
// There are few addresses, so that sites often want the same one. None means that the site leaves.
const wish = pick([], [], [], ['192.0.2.1'], ['192.0.2.1'], ['192.0.2.2'], ['192.0.2.2', '192.0.2.3']);
const turn = fc.record({
  choice: fc.nat(5),
  fate: pick('done', 'done', 'done', 'done', 'done', 'done', 'reply lost', 'killed before', 'killed after'),
});
const round = fc.record({
  // That all come or go at once is the hardest case, and would be rare by chance.
  wishes: fc.oneof(
    fc.tuple(wish, wish, wish),
    wish.map((same) => [same, same, same]),
  ),
  turns: fc.array(turn, { minLength: 12, maxLength: 12 }),
  quietOrder: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
});

/** Starts a pass that stops before each read and write. `next` gives that call, or nothing when the pass is over. */
function stepwise(backend, inputs) {
  let announce;
  const run = {};
  const expectCall = () => {
    run.next = new Promise((resolve) => {
      announce = resolve;
    });
  };
  const gated = (work) =>
    new Promise((resolve, reject) =>
      announce(async (fate) => {
        expectCall();
        const outcome = fate === 'killed before' ? undefined : work();
        await outcome?.catch(() => {});
        if (fate === 'done') resolve(outcome);
        else if (fate === 'reply lost') reject(new Transient('The reply was lost.'));
        else announce(undefined);
      }),
    );
  const around = (provider) => ({
    ...provider,
    async readZone(zone) {
      const snapshot = await gated(() => provider.readZone(zone));
      return { ...snapshot, write: (groups) => gated(() => snapshot.write(groups)) };
    },
  });
  expectCall();
  pass(backend, inputs, around).then(() => announce(undefined));
  return run;
}

async function interleave(runs, turns) {
  for (let count = 0; ; count++) {
    const calls = (await Promise.all(runs.map(({ next }) => next))).filter(Boolean);
    if (calls.length === 0) return;
    const { choice = 0, fate = 'done' } = turns[count] ?? {};
    await calls[choice % calls.length](fate);
  }
}

describe.for(BACKENDS.filter(({ name }) => name in ROUNDS))('$name', ({ name, start, skip }) => {
  test.skipIf(skip).for(Object.keys(REGISTRIES))(
    '%s: after one quiet round, the set is the sum of what the owners want',
    { timeout: 600_000 },
    async (format) => {
      const backend = await start({ 'example.com': [SPF] });
      let unsettled = 0;
      for (const { wishes, turns, quietOrder } of fc.sample(round, ROUNDS[name])) {
        const inputs = OWNERS.map((id, n) => ({
          ...REGISTRIES[format](id),
          share: 'true',
          names: wishes[n].length > 0 ? WWW : '[]',
          'ipv4-fixed-address': wishes[n].join() || '192.0.2.9',
        }));
        const sum = [...new Set(wishes.flat())].sort();

        await interleave(
          inputs.map((own) => stepwise(backend, own)),
          turns,
        );
        if (valuesAt(backend.lines(), WWW).join() !== sum.join()) unsettled++;
        for (const n of quietOrder) {
          const { errors, entries } = await pass(backend, inputs[n]);
          expect([errors, entries.filter(({ outcome }) => outcome === 'failed')]).toEqual([[], []]);
        }

        const lines = backend.lines();
        const claimants = OWNERS.map((id) => lines.filter((line) => line.includes(`${id}[`)).length);
        expect([valuesAt(lines, WWW), claimants]).toEqual([
          sum,
          wishes.map(({ length }) => Math.min(1, length)),
        ]);
        expect(lines).toContain(SPF);
      }
      // Otherwise the faults would have tested nothing.
      expect(unsettled).toBeGreaterThan(ROUNDS[name] / 10);
    },
  );
});
