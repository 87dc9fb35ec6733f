import { isWithin } from '../../../dns/name.ts';
import type { Reading } from '../../../manifests/reading.ts';
import type { Declarer, Doubt } from '../../../plan/producer.ts';
import type { Kinds } from '../kinds/settings.ts';
import type { Kind } from '../subject/kind.ts';
import type { Answer } from './answer.ts';
import type { Declared } from './declare.ts';
import { type Deployer, readDeployer } from './deployer.ts';

const SETTINGS: Record<string, string> = { files: 'resources', gitops: 'gitops', cluster: 'cluster' };

/** What a run looked at. */
export interface Sight {
  readings: readonly Reading[];
  kinds: Kinds;
  namespaces?: readonly string[];
  answers: readonly Answer[];
}

/** Gives the way to tell why an object that does not ask for a name of ours may still want it. */
export function doubter(declared: Declared, sight: Sight) {
  const { doubtfulObjects, doubtfulNames, undecided, incomplete } = declared;
  const seen = new Set(sight.answers.map(({ resource }) => resource));
  const unlisted = new Map(
    sight.answers.flatMap(({ resource, unlisted }) => (unlisted ? [[resource, unlisted]] : [])),
  );

  return ({ resource, deployedBy }: Declarer, { name }: { name: string }): Doubt | undefined => {
    const deployer = readDeployer(deployedBy);
    // A claim that names no source may be from any of them.
    const asked = sight.readings.filter(({ source }) => !deployer || source === deployer.source);
    const unread =
      whyKindIsUnread(resource, deployer, sight.kinds, seen) ??
      (deployer ? undefined : whyPartIsUnread(name, unlisted.get(resource))) ??
      (deployer && asked.length === 0
        ? `it came from ${SETTINGS[deployer.source] ?? deployer.source}, which this run does not have`
        : whyNamespaceIsUnread(resource, asked, sight.namespaces));
    if (unread) return { reason: unread };

    const claimed = { name, resource, deployedBy: deployer?.within };
    const reason =
      doubtfulObjects.get(resource) ??
      asked.map((reading) => reading.incomplete ?? reading.whyUnseen?.(claimed)).find(Boolean) ??
      incomplete ??
      doubtfulNames.get(name);
    if (reason) return { reason, unreadable: true };
    const waiting = undecided.get(`${resource} ${name}`);
    return waiting ? { reason: waiting } : undefined;
  };
}

function whyKindIsUnread(
  resource: string,
  deployer: Deployer | undefined,
  kinds: Kinds,
  seen: ReadonlySet<string>,
) {
  const [word = ''] = resource.split('/');
  const fits = (kind: Kind) =>
    (kind.label ? kind.label === word : kind.kinds.includes(word)) &&
    (!deployer || deployer.mark === kind.mark);
  // Without a mark, the word `gateway` may be that of a kind that is read, or of one that is not.
  const isRead = kinds.read.some(fits) && (!kinds.unread.some(fits) || seen.has(resource));
  return isRead ? undefined : `this run does not read objects of the kind ${word}`;
}

/** external-dns claims all of a Service's records as the Service's. Here, some are of kinds that must be listed. */
function whyPartIsUnread(name: string, unlisted: Answer['unlisted']) {
  const [, id] = [...(unlisted ?? [])].find(([top]) => isWithin(name, top)) ?? [];
  return id && `resource-kinds does not list ${id}`;
}

/** Files are read whole, and `namespace` then leaves objects out. A cluster is not even asked for them. */
function whyNamespaceIsUnread(resource: string, asked: readonly Reading[], namespaces?: readonly string[]) {
  const [, namespace = '', name] = resource.split('/');
  const isUnread =
    name && namespaces?.includes(namespace) === false && asked.some(({ source }) => source === 'cluster');
  return isUnread ? `this run does not read the namespace ${namespace} of the cluster` : undefined;
}
