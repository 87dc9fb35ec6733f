import { expect, test } from 'vitest';
import { BACKENDS } from '../../support/backends.js';
import { scratch } from '../../support/scratch.js';
import { has } from '../../support/tools.js';
import { exploration, IS_STEERED } from '../variables.js';
import { generateCase } from './cases.js';
import { CLASSES } from './classes.js';
import { differencesBetween, plansFor } from './compare.js';

const MOST_SHOWN = 50;

function describeDifference({ key, name, before, was, is }, { seed, byHand, subzone, earlier, later }) {
  const side = ({ does, values, ttl, proxied, resource, code, reason }) =>
    JSON.stringify({ does, values, ttl, proxied, resource, code, reason });
  const given = ({ settings, declared }) =>
    Object.entries({ ...declared[name], ...settings })
      .flatMap(([setting, value]) => (value ? [`${setting}=${value.slice(0, 30)}`] : []))
      .join(' ');
  return [
    `MODEL_SEED=${seed} MODEL_STEPS=1: ${key} has [${before ?? ''}]; by hand: ${byHand[name]}; second zone: ${subzone}`,
    `  earlier: ${given(earlier)}`,
    `  later:   ${given(later)}`,
    `  1.1.0: ${side(was)}`,
    `  now:   ${side(is)}`,
  ].join('\n');
}

// Cloudflare has the proxy, and Route 53 the routing policies.
test.skipIf(!has('released')).for([
  ['Cloudflare', 1, 300],
  ['Route 53', 100_001, 100],
])(
  'on %s, every plan that differs from that of version 1.1.0 does so in a known way',
  IS_STEERED ? { timeout: 0 } : {},
  async ([provider, ...usual]) => {
    const { seed, steps } = exploration(...usual);
    const api = await BACKENDS.find(({ name }) => name === provider).start({ 'example.com': [] });
    const folder = scratch();
    const tally = { cases: steps, sets: 0, differences: 0, unexplained: 0 };
    const unexplained = new Map();

    for (let index = 0; index < steps; index++) {
      const generated = generateCase(seed + index);
      const plans = await plansFor(generated, api, folder);
      const { sets, differences } = differencesBetween(plans);
      tally.sets += sets;
      tally.differences += differences.length;
      for (const difference of differences) {
        const context = { ...generated, ...plans, differences, lines: api.lines() };
        const found =
          Object.keys(CLASSES).find((name) => CLASSES[name](difference, context)) ?? 'unexplained';
        tally[found] = (tally[found] ?? 0) + 1;
        const { was, is } = difference;
        const kind = `${was.does} ${is.does} ${was.reason?.slice(0, 14)} ${is.reason?.slice(0, 14)}`;
        if (found === 'unexplained' && !unexplained.has(kind))
          unexplained.set(kind, describeDifference(difference, generated));
      }
    }
    if (IS_STEERED) console.log(provider, tally);
    if (unexplained.size > 0) expect.fail([...unexplained.values()].slice(0, MOST_SHOWN).join('\n'));
    expect(tally.sets).toBeGreaterThan(steps * 2);
  },
);
