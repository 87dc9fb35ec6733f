// The loop beside a live cluster. The API server is a stand-in, which can send events faster than a real one.
import { measureChurn, measureLatency, measureQuiet } from './cluster-changes.js';
import { measureMemory } from './cluster-memory.js';
import { printRow, printTargets, versus } from './measure.js';

/** Cloudflare counts requests over five minutes, however they are spread. */
const CLOUDFLARE_LIMIT = 1200;

export async function report({ quick }) {
  printTargets('A live cluster');
  const { ours, bare } = await measureLatency(quick ? 3 : 7);
  printRow(
    'From a new Ingress to its record, among 100, 50 ms, against the bare requests',
    'at most 2.5×',
    versus(ours, bare),
  );

  const { provider, api } = await measureQuiet();
  printRow('Requests to the provider for 1,000 changes that bear on no name', '0', provider);
  printRow('Requests to the API server in 10 idle passes', '0', api);

  const seconds = quick ? 10 : 60;
  const churn = await measureChurn(seconds);
  printRow(
    `1,000 objects whose targets change for ${seconds} s, 50 ms: requests to the provider, and the last change`,
    `at most ${CLOUDFLARE_LIMIT / 5} (a fifth of Cloudflare's limit), never lost`,
    `${churn.requests} for ${churn.changes.toLocaleString('en')} changes, right ${churn.lagSeconds.toFixed(1)} s after the last`,
  );

  const [count, events] = quick ? [1000, 10_000] : [10_000, 100_000];
  const { megabytes, growth } = await measureMemory({ count, events });
  printRow(
    `${count.toLocaleString('en')} watched Ingresses, each with a record: peak memory`,
    'under 200 MB',
    `${Math.round(megabytes)} MB`,
  );
  printRow(
    `Growth of the heap over ${events.toLocaleString('en')} watch events`,
    'under 5 MB',
    `${growth.toFixed(1)} MB`,
  );
}
