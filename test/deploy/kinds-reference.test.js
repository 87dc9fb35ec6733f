import { expect, test } from 'vitest';
import { IDS } from '../../src/desired/kubernetes/kinds/settings.ts';
import { wantsOf } from '../../src/desired/kubernetes/wants.ts';
import { selectionOf } from '../desired/kubernetes/declared.js';

// The chart's table of permissions comes from what the kinds ask a cluster for. "npm run reference" writes it again.

const HEADING = `# What each word of resource-kinds needs of the cluster. Generated from the kinds by "npm run reference".
# "in" is the setting that lists the namespaces, or cluster for all of them.
`;

const WITHOUT_NAMESPACE = ['node', 'namespace'];
/** What src/cluster/answer writes to. */
const PATCHED = { dnsendpoint: ['dnsendpoints/status'], challenge: ['challenges', 'challenges/status'] };

const plural = (kind) => `${kind.replace(/s$/, 'se').replace(/(?<![aeiou])y$/, 'ie')}s`;

async function needsOf(id) {
  // Each setting is given its own name as a namespace, which then shows where it applies.
  const selection = selectionOf({
    'resource-kinds': id,
    namespace: 'namespace',
    'gateway-namespace': 'gateway-namespace',
  });
  const lines = wantsOf(await selection.loadKinds(), selection).flatMap(({ group, kind, namespaces }) => {
    const place = (!WITHOUT_NAMESPACE.includes(kind) && namespaces?.[0]) || 'cluster';
    const line = (resource, verbs) =>
      `    - { group: "${group}", resource: ${resource}, verbs: [${verbs}], in: ${place} }`;
    return [line(plural(kind), 'list, watch'), ...(PATCHED[kind] ?? []).map((part) => line(part, 'patch'))];
  });
  return [...new Set(lines)];
}

test("the chart's table has what every kind needs", async () => {
  const { read, offered } = await selectionOf({}).loadKinds();
  const entries = IDS.map(async ([id, aliases]) => [
    `${id}:`,
    `  words: [${[id, ...aliases].join(', ')}]`,
    `  byDefault: ${[...read, ...offered].some((kind) => kind.id === id)}`,
    '  needs:',
    ...(await needsOf(id)),
  ]);
  const text = `${HEADING}${(await Promise.all(entries)).flat().join('\n')}\n`;
  await expect(text).toMatchFileSnapshot('../../deploy/chart/kinds.yaml');
});
