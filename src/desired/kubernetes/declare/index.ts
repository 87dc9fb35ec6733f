import type { Findings } from '../../../base/findings.ts';
import type { Declarations } from '../../../dns/record.ts';
import type { Reading } from '../../../manifests/reading.ts';
import { Cluster } from '../subject/cluster.ts';
import { type Answer, ask, whyUntyped } from './answer.ts';
import { holdUnchosen } from './choice.ts';
import { declare } from './declare.ts';
import type { Selection } from './settings.ts';
import type { AddressOptions } from './targets.ts';

const NOTHING =
  'holds no Kubernetes object. Nothing is deleted, because that would look as if everything had been removed.';

/** Reports the readings' problems, and gives what their objects declare once the address is known. */
export async function prepare(
  readings: readonly Reading[],
  selection: Selection,
  findings: Pick<Findings, 'errors' | 'warnings'>,
): Promise<(options: AddressOptions) => Declarations> {
  const kinds = await selection.loadKinds();
  const objects = readings.flatMap((reading) => reading.objects);
  for (const { errors, warnings } of readings) {
    for (const error of errors) findings.errors.push(error);
    for (const warning of warnings) findings.warnings.push(warning);
  }

  let incomplete = readings.find((reading) => reading.incomplete)?.incomplete;
  if (objects.length === 0 && !incomplete && !kinds.every(({ transient }) => transient)) {
    findings.errors.push(`${readings.every(({ deployed }) => deployed) ? 'gitops' : 'resources'} ${NOTHING}`);
    incomplete = 'there is no object at all';
  }
  for (const object of objects) {
    const problem = whyUntyped(object, kinds);
    if (!problem) continue;
    findings.errors.push(problem);
    incomplete ??= `the object at ${object.place} cannot be read`;
  }

  const cluster = new Cluster(objects, incomplete);
  const kept = new Map(readings.flatMap((reading) => [...(reading.kept ?? [])]));
  return ({ addresses, allowPrivate }) => {
    const context = { kinds, cluster, filters: selection, allowPrivate };
    const answers: Answer[] = readings.flatMap((reading) =>
      reading.objects.flatMap((object) => ask(object, reading.deployed, context) ?? []),
    );
    findings.warnings.push(...cluster.warnings);
    const chosen = holdUnchosen(answers, context, findings);
    return declare(chosen, { kept, incomplete }, { addresses, allowPrivate }, findings);
  };
}
