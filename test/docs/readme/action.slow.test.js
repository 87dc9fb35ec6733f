import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { isolated } from '../../cli/isolated.js';
import { a, aaaa, claim, HOME, kept, OLD, sorted } from '../../support/records.js';
import { scratch } from '../../support/scratch.js';
import { has } from '../../support/tools.js';
import { afterReadingThePlan, blockWith, read } from '../pages.js';

const BY_HAND = [aaaa('mail.example.com'), a('mail.example.com', '192.0.2.80')];
const ZONE = sorted(
  aaaa('jellyfin.example.com'),
  kept('cloud.example.com', OLD),
  [a('wiki.example.com', OLD), claim('wiki.example.com')],
  BY_HAND,
);

function runWithAct(...workflows) {
  const cwd = scratch({ 'action/action.yml': read('action.yml') });
  cpSync(inject('bundle'), join(cwd, 'action/dist'), { recursive: true });
  const env = {
    PROGRAM: join(import.meta.dirname, 'with-act.js'),
    WORK: JSON.stringify({ zone: ZONE, workflows }),
  };
  const { code, stdout, stderr } = isolated('"$NODE" "$PROGRAM" "$WORK"', { cwd, env });
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

test.skipIf(!has('act', 'namespaces'))(
  "under act, the README's workflow gives the plan that it shows, and then syncs",
  { timeout: 180_000 },
  () => {
    const printed = blockWith('README.md', 'name: DNS');
    const live = afterReadingThePlan(printed);
    const [dry, failed, synced] = runWithAct(printed, live.replace('secrets.', 'secrets.NO_'), live);

    expect(dry, dry.log).toMatchObject({ code: 0, lines: ZONE, openIssues: 0 });
    expect(dry.lookups).toContain('router.example.net A');
    const quoted = dry.summary.trim().replace(/^/gm, '> ').replace(/ $/gm, '');
    expect(
      read('README.md')
        .match(/(?:^>.*\n)+/m)[0]
        .trim(),
    ).toBe(quoted);

    expect(failed, failed.log).toMatchObject({ code: 1, lines: ZONE, openIssues: 1 });
    expect(synced, synced.log).toMatchObject({
      code: 0,
      lines: sorted(kept('jellyfin.example.com'), kept('cloud.example.com'), BY_HAND),
      openIssues: 0,
    });
    expect(synced.summary).not.toContain(HOME);
  },
);
