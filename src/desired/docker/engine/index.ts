import type { Findings } from '../../../base/findings.ts';
import type { Runtime } from '../../../base/runtime.ts';
import { ANYTHING } from '../contract/mentions.ts';
import { type Container, FROM_ENVIRONMENT, type Gap, type Source } from '../contract/source.ts';
import type { EngineAddress } from './address.ts';
import { Client } from './client.ts';
import { Engine } from './engine.ts';
import { Watch } from './watch.ts';

type Outcome = { deployedBy: string; containers: readonly Container[] } | { gap: Gap };

/** What the loop keeps of an engine from one pass to the next. */
interface Kept {
  engine: Engine;
  watch?: Watch;
  wasRead?: boolean;
}

/** Reads the containers of every engine. One that is away fails the run, and keeps no other from being read. */
export async function readEngines(
  addresses: readonly EngineAddress[],
  runtime: Runtime,
  findings: Findings,
): Promise<Source> {
  const outcomes = await Promise.all(addresses.map((address) => readEngine(address, runtime, findings)));
  const read = outcomes.filter((outcome) => 'containers' in outcome);
  const gaps = outcomes.flatMap((outcome) => ('gap' in outcome ? outcome.gap : []));
  return {
    containers: read.flatMap(({ containers }) => containers),
    gaps,
    doubt({ resource, deployedBy = '' }) {
      const engine = deployedBy.replace(FROM_ENVIRONMENT, '');
      if (read.some((outcome) => outcome.deployedBy === engine)) return undefined;
      // An engine that is away cannot say which one it is.
      if (gaps[0]) return { reason: gaps[0].reason, unreadable: true };
      return { reason: `declared by ${resource}, on an engine that this run does not read` };
    },
  };
}

async function readEngine(address: EngineAddress, runtime: Runtime, findings: Findings): Promise<Outcome> {
  const { loop } = runtime;
  const make = (): Kept => {
    const engine = new Engine(address);
    const watch = loop && new Watch(engine, loop, (text) => runtime.debug(text));
    return { engine, watch };
  };
  const kept = loop?.keep(`engine ${address.url} ${address.socketPath}`, make) ?? make();
  const { engine, watch } = kept;

  const read = async () => {
    const client = await Client.open(address, runtime);
    const [id, containers] = await Promise.all([engine.identify(client), engine.containers(client, runtime)]);
    return { id, containers };
  };
  const reading = await findings.attempt(watch ? watch.around(read) : read(), `docker ${address.shown}`);
  if (!reading) {
    const { wasRead } = kept;
    const reason = `the engine at ${address.shown} cannot be read`;
    // The loop remembers the entry points of an engine that it has read.
    return { gap: { reason, mentions: [ANYTHING], mayDifferFrom: () => !wasRead } };
  }

  if (watch?.refusedWith) {
    findings.warnings.push(
      `docker ${address.shown}: we may not hear its events (HTTP ${watch.refusedWith}), so a new container waits for the next pass. A socket proxy must allow GET on /events.`,
    );
  }
  kept.wasRead = true;
  const deployedBy = `docker/${reading.id}`;
  return { deployedBy, containers: reading.containers.map((found) => ({ ...found, deployedBy })) };
}
