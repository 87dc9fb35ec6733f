import { Fault } from '../../base/fault.ts';
import type { Room } from '../../base/room.ts';
import type { Runtime } from '../../base/runtime.ts';
import { TYPE_CODES } from '../../dns/type-codes.ts';
import { StoredZone } from '../contract/stored.ts';
import { describeServer, exchange, type Server } from './exchange.ts';
import { decodeMessage, type Message, transferRequest } from './message.ts';
import { fromWire, type TransferredRecord } from './rdata.ts';
import { transferFailure } from './refusals.ts';

export type Transfer = StoredZone<TransferredRecord>;

/** Roughly what stays on the heap for each, with the read-back. */
const HEAP_BYTES = { record: 1200, byte: 3 };

export function transfer(zone: string, server: Server, room: Room, runtime: Runtime): Promise<Transfer> {
  return runtime.retry('read', async () => {
    const spend = room.open(`The zone ${zone}`);
    return new StoredZone(distinct(await receive(zone, server, spend, runtime)));
  });
}

/** The messages stay bytes until the last has come, so that a zone past the limit costs little to refuse. */
async function receive(
  zone: string,
  server: Server,
  spend: (bytes: number) => void,
  runtime: Runtime,
): Promise<Buffer[]> {
  const messages: Buffer[] = [];
  let records = 0;
  const take = ({ bytes, answers }: Message) => {
    // The SOA opens a transfer, and comes again to close it.
    if (records === 0 && answers[0]?.typeCode !== TYPE_CODES.SOA)
      throw new Fault(`${describeServer(server)} answered the transfer of ${zone} without the zone's SOA.`);
    spend(HEAP_BYTES.record * answers.length + HEAP_BYTES.byte * bytes.length);
    messages.push(bytes);
    records += answers.length;
    return records > 1 && answers.at(-1)?.typeCode === TYPE_CODES.SOA;
  };
  const answer = await exchange(server, { bytes: transferRequest(zone), write: false }, take, runtime);
  if (answer.rcode !== 'NOERROR') throw transferFailure(answer, zone, server);
  return messages;
}

/** A record that comes twice is there once (RFC 5936, section 2.2). */
function* distinct(messages: readonly Buffer[]): Generator<TransferredRecord> {
  const seen = new Set<string>();
  for (const bytes of messages) {
    for (const answer of decodeMessage(bytes).answers) {
      const record = fromWire(bytes, answer);
      const identity = `${record.name} ${record.type} ${identityOf(record)}`;
      if (!seen.has(identity)) yield record;
      seen.add(identity);
    }
  }
}

/** Host names are compared without regard to case. Text that is cut into other strings is another record. */
export function identityOf({ type, value, data }: TransferredRecord): string {
  return type === 'TXT' || type === 'CAA' ? data.toString('latin1') : value;
}
