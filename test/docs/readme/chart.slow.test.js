import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isolated } from '../../cli/isolated.js';
import { ingress } from '../../support/manifests.js';
import { a, aaaa } from '../../support/records.js';
import { scratch } from '../../support/scratch.js';
import { has } from '../../support/tools.js';
import { afterReadingThePlan, blockWith, read } from '../pages.js';

const OTHER = aaaa('cloud.example.com');

function runInCluster(objects, ...scripts) {
  const env = {
    PROGRAM: join(import.meta.dirname, 'with-cluster.js'),
    WORK: JSON.stringify({ zone: [OTHER], objects, scripts }),
  };
  const script = 'mount -t tmpfs none /var/run; "$NODE" "$PROGRAM" "$WORK"';
  const { code, stdout, stderr } = isolated(script, { cwd: scratch(), env });
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

test.skipIf(!has('apiserver', 'helm', 'namespaces'))(
  "on a real API server, the README's chart plans, then publishes the cluster's names and no other",
  { timeout: 180_000 },
  () => {
    const printed = blockWith('README.md', 'helm upgrade').replace('OWNER', 'owner');
    const helmAgain = afterReadingThePlan(printed.slice(printed.indexOf('helm upgrade')));
    const spec = { defaultBackend: { service: { name: 'web', port: { number: 80 } } } };
    const objects = [
      ingress('web/app', 'app.example.com', { spec, targets: ['192.168.1.80'] }),
      ingress('web/apex', 'example.com', { spec }),
    ];
    const [dry, synced] = runInCluster(objects, printed, helmAgain);

    expect(dry).toEqual({
      image: `ghcr.io/owner/nat-dns-sync:${JSON.parse(read('package.json')).version}`,
      plan: expect.stringContaining('(dry run): 2 to create'),
      problems: expect.not.stringMatching(/warning|error/),
      lines: [OTHER],
    });
    expect(synced.plan).toContain('Synced: 2 created');
    expect(synced.problems).not.toMatch(/warning|error/);
    expect(synced.lines.filter((line) => !line.includes(' TXT '))).toEqual([
      a('app.example.com'),
      OTHER,
      a('example.com'),
    ]);
  },
);
