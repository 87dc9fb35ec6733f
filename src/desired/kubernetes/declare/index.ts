import { groupBy } from '../../../base/collections.ts';
import type { Findings } from '../../../base/findings.ts';
import type { KubeObject } from '../../../manifests/object.ts';
import type { Reading } from '../../../manifests/reading.ts';
import type { Producer } from '../../../plan/producer.ts';
import { Inventory } from '../subject/inventory.ts';
import type { Kind } from '../subject/kind.ts';
import { type Answer, ask, type Context, saysAnything, whyUntyped } from './answer.ts';
import { changeTester } from './changes.ts';
import { type HowToChoose, holdUnchosen } from './choice.ts';
import { declare, type Gaps } from './declare.ts';
import { readDeployer } from './deployer.ts';
import { doubter } from './doubt.ts';
import { outcomesFor } from './outcomes.ts';
import type { Selection } from './settings.ts';
import type { AddressOptions } from './targets.ts';

type Report = Pick<Findings, 'errors' | 'warnings' | 'notes'>;

const NOTHING =
  'holds no Kubernetes object. Nothing is deleted, because that would look as if everything had been removed.';

/**
 * Reports the readings' problems, and gives what their objects declare once the address is known.
 * `howToChoose` may replace the usual advice on telling public names from internal ones.
 */
export async function prepare(
  readings: readonly Reading[],
  selection: Selection,
  findings: Report,
  howToChoose?: HowToChoose,
): Promise<(options: AddressOptions) => Producer> {
  const kinds = await selection.loadKinds();
  const gaps = findGaps(readings, kinds.read, findings);

  const answers = inClusters(readings).flatMap((together) => {
    const isCluster = together.some(({ source }) => source === 'cluster');
    const incomplete = whyNotWhole(together) ?? gaps.incomplete;
    const objects = together.flatMap(objectsOf);
    const inventory = new Inventory(objects, { incomplete, isCluster });
    const context = {
      kinds: kinds.read,
      inventory,
      filters: selection,
      allowPrivate: selection.allowPrivate,
    };
    const own = askAll(together, context);
    findings.warnings.push(...inventory.warnings);
    // With an inventory of its own, so that what these look up does not count as needed.
    const offering = { ...context, kinds: kinds.offered, inventory: new Inventory(objects, { isCluster }) };
    findings.warnings.push(...offers(askAll(together, offering)));
    for (const reading of together) reading.follow?.(changeTester(objects, context));
    return own;
  });

  for (const { source, errors, ifNameless } of readings) {
    const hasNames = answers.some((answer) => answer.source === source && saysAnything(answer));
    if (ifNameless && errors.length === 0 && !hasNames) findings.warnings.push(ifNameless);
  }

  return (options) => {
    const chosen = holdUnchosen(answers, { kinds: kinds.read, selection, howToChoose }, findings);
    const declared = declare(chosen, gaps, selection, options, findings);
    return {
      sets: declared.wanted.map(({ set }) => set),
      // The other producers are asked first. What is left is an object's, if perhaps of a kind that we do not know.
      speaksFor: () => true,
      doubt: doubter(declared, { readings, kinds, namespaces: selection.namespaces, answers }),
      mayWant: (name) =>
        declared.doubtfulNames.get(name) ??
        readings.map((reading) => reading.incomplete ?? reading.mayWant?.(name)).find(Boolean) ??
        declared.incomplete,
      isLive: ({ deployedBy }) => readDeployer(deployedBy)?.source === 'cluster',
      async hear(entries) {
        const hearing = readings.map(
          (reading) => reading.hear?.(outcomesFor(reading, answers, declared.wanted, entries)) ?? [],
        );
        findings.warnings.push(...(await Promise.all(hearing)).flat());
      },
    };
  };
}

/** An object refers to others in its own cluster. Files and repositories count as one. */
function inClusters(readings: readonly Reading[]): Reading[][] {
  return [...groupBy(readings, (reading) => reading.source === 'cluster' && reading).values()];
}

/** What was once printed from a cluster, and then committed, is a manifest like any other. */
function objectsOf({ source, objects }: Reading): readonly KubeObject[] {
  return source === 'gitops'
    ? objects.map((object) => (object.live ? { ...object, live: false } : object))
    : objects;
}

function askAll(readings: readonly Reading[], context: Context): Answer[] {
  return readings.flatMap((reading) =>
    objectsOf(reading).flatMap((object) => ask(object, reading.source, context)),
  );
}

/** One line for each kind that has names, and counts only when it is listed. */
function offers(answers: readonly Answer[]): string[] {
  const named = answers.filter(saysAnything);
  return Array.from(
    groupBy(named, ({ kind }) => kind.id),
    ([id, [first, ...others]]) => {
      const more = others.length > 0 ? ` and ${others.length} more` : '';
      return `The names of ${first?.resource}${more} are not published. To publish them, list ${id} in resource-kinds, with the other kinds that you use.`;
    },
  );
}

function whyNotWhole(readings: readonly Reading[]): string | undefined {
  return readings.map(({ incomplete, failed }) => incomplete ?? failed).find(Boolean);
}

function findGaps(readings: readonly Reading[], kinds: readonly Kind[], findings: Report): Gaps {
  for (const { errors, warnings, notes = [] } of readings) {
    findings.notes.push(...notes);
    for (const error of errors) findings.errors.push(error);
    for (const warning of warnings) findings.warnings.push(warning);
  }
  const unread = whyNotWhole(readings);
  const unreadKinds = new Map(readings.flatMap((reading) => [...(reading.unreadKinds ?? [])]));

  // A cluster that has no such objects says so. Files that have none may be the output of a command that failed.
  const written = readings.filter(({ source }) => source !== 'cluster');
  const objects = written.flatMap((reading) => reading.objects);
  let incomplete: string | undefined;
  if (written.length > 0 && objects.length === 0 && !unread && !kinds.every(({ transient }) => transient)) {
    findings.errors.push(
      `${written.every(({ source }) => source === 'gitops') ? 'gitops' : 'resources'} ${NOTHING}`,
    );
    incomplete = 'there is no object at all';
  }
  for (const object of objects) {
    const problem = whyUntyped(object, kinds);
    if (!problem) continue;
    findings.errors.push(problem);
    incomplete ??= `the object at ${object.place} cannot be read`;
  }
  return { unread, incomplete, unreadKinds };
}
