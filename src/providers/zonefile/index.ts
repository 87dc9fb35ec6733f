import { codeOf, Fault, messageOf } from '../../base/fault.ts';
import { Room } from '../../base/room.ts';
import type { Runtime } from '../../base/runtime.ts';
import { isWithin } from '../../dns/name.ts';
import type { Zone } from '../../dns/record.ts';
import { decodeFile, encodeFile } from '../../files/encoding.ts';
import { MIB, readLimited } from '../../files/read.ts';
import { replaceFile } from '../../files/replace.ts';
import { type Provider, Refusal, type Snapshot } from '../contract/provider.ts';
import { StoredZone } from '../contract/stored.ts';
import { type Edited, editZone } from './edit.ts';
import { LineError } from './lexer.ts';
import { parseZone } from './parse.ts';

export interface ZoneFileSettings {
  files: readonly { path: string; origin?: string }[];
}

const MAX_BYTES = 32 * MIB;

export function zonefile({ files }: ZoneFileSettings, runtime: Runtime): Provider {
  // A file must be read to learn its zone's name, and that reading serves the first plan.
  const unused = new Map<string, Snapshot>();
  const room = new Room();
  return {
    concurrency: 1,

    async listZones() {
      const zones: Zone[] = [];
      for (const { path, origin } of files) {
        const { apex, snapshot } = await load(path, origin, room, runtime);
        unused.set(path, snapshot);
        zones.push({ id: path, name: apex });
      }
      return zones;
    },

    async readZone({ id: path, name }) {
      const snapshot = unused.get(path) ?? (await load(path, name, room, runtime)).snapshot;
      unused.delete(path);
      return snapshot;
    },
  };
}

async function load(path: string, origin: string | undefined, room: Room, runtime: Runtime) {
  const raw = await readLimited(path, MAX_BYTES);
  const decoded = decodeFile(raw);
  if (!decoded)
    throw new Fault(`${path} is not a text file. Convert a raw zone with named-compilezone -F text.`);
  const text = decoded.bytes.toString('latin1');
  const { apex, records } = located(path, () => parseZone(text, origin, room.open(path)));
  // BIND ignores records outside the zone.
  const stored = new StoredZone(records.filter((record) => isWithin(record.name, apex)));

  const snapshot: Snapshot = {
    sets: stored.sets,
    capacity: Number.POSITIVE_INFINITY,
    weigh: () => 1,
    async write(groups) {
      runtime.check();
      const edited = located(path, () => editZone(text, records, stored, groups, new Date()));
      if (!readsAsExpected(edited, origin)) {
        throw new Fault(
          `${path} was left as it is: the edit would not read back as planned. Please report this.`,
        );
      }
      await save(path, raw, encodeFile({ ...decoded, bytes: Buffer.from(edited.text, 'latin1') }));
    },
  };
  return { apex, snapshot };
}

function located<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof LineError ? new Fault(`${path}:${error.line}: ${error.message}.`) : error;
  }
}

function readsAsExpected({ text, expected }: Edited, origin?: string): boolean {
  const { records } = parseZone(text, origin);
  return (
    records.length === expected.length &&
    records.every(({ name, type, ttl, value }, index) => {
      const line = expected[index];
      return (
        line?.name === name &&
        line.type === type &&
        line.ttl === ttl &&
        (type === 'SOA' || line.value === value)
      );
    })
  );
}

async function save(path: string, before: Buffer, after: Buffer): Promise<void> {
  try {
    await replaceFile(path, after, async () => {
      if (!before.equals(await readLimited(path, MAX_BYTES))) {
        throw new Refusal('conflict', `${path} changed while we were working on it.`);
      }
    });
  } catch (error) {
    if (error instanceof Fault) throw error;
    const reason = codeOf(error) === 'EACCES' ? 'the file and its folder must be writable' : messageOf(error);
    throw new Fault(`Cannot write ${path}: ${reason}.`);
  }
}
