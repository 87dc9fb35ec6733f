import { sortedSet } from '../base/collections.ts';
import { explain } from '../base/fault.ts';
import type { Runtime } from '../base/runtime.ts';
import type { Claimed, Reading } from '../manifests/reading.ts';
import { findAccess } from './access/index.ts';
import { answer } from './answer/index.ts';
import { Client } from './api/client.ts';
import { Connection } from './connection.ts';
import { type Gap, type Gathered, gather } from './gather.ts';
import { type ClusterSettings, CURRENT } from './settings.ts';
import type { Want } from './want.ts';
import { Watching } from './watching.ts';

/** What one context gave. It has no connection if the kubeconfig is at fault. */
interface Visit extends Gathered {
  /** The cluster in messages. */
  place: string;
  connection?: Connection;
}

/**
 * One reading for each context. Whatever fails is in the readings, and keeps the records that may depend on it.
 * In the loop, each `purpose` has watches of its own.
 */
export async function readClusters(
  settings: ClusterSettings,
  wants: readonly Want[],
  runtime: Runtime,
  purpose = 'names',
): Promise<Reading[]> {
  const visit = async (context: string): Promise<Visit> => {
    const place = context === CURRENT ? 'the cluster' : `the cluster ${context}`;
    try {
      const connection = await connect(context, settings, runtime, purpose);
      return { place, connection, ...(await gather(connection, wants, place, runtime)) };
    } catch (error) {
      return { place, objects: [], gaps: wants.map((want) => ({ want, error })) };
    }
  };
  const visits = await Promise.all(settings.contexts.map(visit));
  const fingerprints = visits.map(({ connection }) => connection?.client.fingerprint);
  return visits.map((one) => toReading(one, fingerprints, settings, runtime));
}

async function connect(context: string, settings: ClusterSettings, runtime: Runtime, purpose: string) {
  const find = () => findAccess(context === CURRENT ? undefined : context, settings.kubeconfig);
  const access = await find();
  const { loop } = runtime;
  if (!loop) return new Connection(new Client(access, find));

  const kept = loop.keep<{ connection?: Connection }>(`cluster ${purpose} ${context}`, () => ({}));
  if (kept.connection?.client.update(access)) return kept.connection;
  kept.connection?.close();
  kept.connection = new Watching(new Client(access, find), loop, runtime.lasting());
  return kept.connection;
}

function toReading(
  { place, connection, objects, gaps }: Visit,
  fingerprints: readonly (string | undefined)[],
  settings: ClusterSettings,
  runtime: Runtime,
): Reading {
  const reasonOf = ({ want, namespace }: Gap) =>
    `the ${want.kind} objects${namespace ? ` in ${namespace}` : ''} of ${place} cannot be read`;
  const missedLookUp = gaps.find(({ want }) => connection && want.isNeededBy?.(objects));

  const whyUnseen = ({ deployedBy }: Claimed) => {
    // A name moves between kinds, namespaces and clusters, so any object that is not seen may have taken it over.
    const gap = gaps.find(({ want }) => want.declaresAs);
    if (gap) return reasonOf(gap);
    const isElsewhere = deployedBy && connection && !fingerprints.includes(deployedBy);
    return isElsewhere ? 'it came from another cluster, which this run does not read' : undefined;
  };

  return {
    source: 'cluster',
    objects,
    errors: sortedSet(gaps.map(({ error }) => `Cannot read ${place}: ${explain(error)}`)),
    warnings: [],
    incomplete: missedLookUp && reasonOf(missedLookUp),
    unreadKinds: new Map(
      gaps.flatMap((gap) => (gap.want.declaresAs ? [[gap.want.declaresAs, reasonOf(gap)]] : [])),
    ),
    whyUnseen,
    follow: (matters) => connection?.follow(matters),
    async hear(outcomes) {
      if (!connection) return [];
      const { client } = connection;
      const journal = settings.events ? connection.journal : undefined;
      // The time for reading is over by now. The answers have a limit of their own.
      const warnings = await answer({ client, journal, runtime: runtime.lasting() }, objects, outcomes);
      return warnings.map((warning) => `In ${place}, ${warning}`);
    },
  };
}
