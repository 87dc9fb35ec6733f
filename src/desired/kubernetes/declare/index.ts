import type { Findings } from '../../../base/findings.ts';
import type { Reading } from '../../../manifests/reading.ts';
import type { Producer } from '../../../plan/producer.ts';
import { Cluster } from '../subject/cluster.ts';
import { type Answer, ask, whyUntyped } from './answer.ts';
import { holdUnchosen } from './choice.ts';
import { declare } from './declare.ts';
import { toProducer } from './producer.ts';
import type { Selection } from './settings.ts';
import type { AddressOptions } from './targets.ts';

const NOTHING =
  'holds no Kubernetes object. Nothing is deleted, because that would look as if everything had been removed.';

/** Reports the readings' problems, and gives what their objects declare once the address is known. */
export async function prepare(
  readings: readonly Reading[],
  selection: Selection,
  findings: Pick<Findings, 'errors' | 'warnings'>,
): Promise<(options: AddressOptions) => Producer> {
  const kinds = await selection.loadKinds();
  const objects = readings.flatMap((reading) => reading.objects);
  for (const { errors, warnings } of readings) {
    for (const error of errors) findings.errors.push(error);
    for (const warning of warnings) findings.warnings.push(warning);
  }

  const unread = readings.find((reading) => reading.incomplete)?.incomplete;
  let incomplete: string | undefined;
  if (objects.length === 0 && !unread && !kinds.every(({ transient }) => transient)) {
    findings.errors.push(
      `${readings.every(({ source }) => source === 'gitops') ? 'gitops' : 'resources'} ${NOTHING}`,
    );
    incomplete = 'there is no object at all';
  }
  for (const object of objects) {
    const problem = whyUntyped(object, kinds);
    if (!problem) continue;
    findings.errors.push(problem);
    incomplete ??= `the object at ${object.place} cannot be read`;
  }

  const cluster = new Cluster(objects, unread ?? incomplete);
  return ({ addresses, allowPrivate }) => {
    const context = { kinds, cluster, filters: selection, allowPrivate };
    const answers: Answer[] = readings.flatMap((reading) =>
      reading.objects.flatMap((object) => ask(object, reading.source, context) ?? []),
    );
    findings.warnings.push(...cluster.warnings);
    const chosen = holdUnchosen(answers, context, findings);
    const declared = declare(chosen, { unread, incomplete }, { addresses, allowPrivate }, findings);
    return toProducer(declared, readings, kinds);
  };
}
