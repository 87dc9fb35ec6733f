import type { Declarations } from '../dns/record.ts';
import type { Findings } from '../findings.ts';
import type { Settings } from '../settings/settings.ts';

/** What the run's objects declare, once the address is known. */
export type Declarer = (addresses: readonly string[]) => Declarations | undefined;

/** Reads `resources`. Without them, none of the Kubernetes code is loaded. */
export async function loadDeclarer(
  { resources, allowPrivate }: Settings,
  findings: Findings,
): Promise<Declarer> {
  if (!resources) return () => undefined;
  const { declare, readObjects } = await import('./kubernetes/index.ts');
  const objects = await readObjects(resources.paths);
  return (addresses) => declare(objects, resources, { addresses, allowPrivate }, findings);
}
