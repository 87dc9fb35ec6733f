import { Room } from '../../base/room.ts';
import type { Runtime } from '../../base/runtime.ts';
import { type ChangeGroup, type SetId, sameValues } from '../../dns/record.ts';
import { type Provider, Refusal, type Snapshot } from '../contract/provider.ts';
import { type Answer, describeServer, exchange, type Server } from './exchange.ts';
import { updateRequest } from './message.ts';
import { changeRefused, zoneClosed } from './refusals.ts';
import { identityOf, type Transfer, transfer } from './transfer.ts';
import { setsOf, sizeOf, toUpdate, type Update } from './update.ts';

export interface Rfc2136Settings extends Server {
  zones: readonly string[];
}

/** A message holds 65,535 bytes. The rest is for the header, the zone and the signature. */
const MESSAGE_BYTES = 64_800;

export function rfc2136(settings: Rfc2136Settings, runtime: Runtime): Provider {
  const room = new Room();
  const clients = new Map(
    settings.zones.map((zone) => [zone, new ZoneClient(zone, settings, room, runtime)]),
  );
  return {
    concurrency: 4,
    // A policy script on PowerDNS, and a CNAME in the way on BIND, drop a record and answer NOERROR.
    mayDropChanges: true,
    listZones: async () => settings.zones.map((name) => ({ id: name, name })),
    readZone: ({ name }) => (clients.get(name) as ZoneClient).read(),
  };
}

class ZoneClient {
  /** The reading that showed a conflict. It serves the next plan, unless a write comes first. */
  private unused?: Transfer;

  constructor(
    private readonly zone: string,
    private readonly server: Server,
    private readonly room: Room,
    private readonly runtime: Runtime,
  ) {}

  async read(): Promise<Snapshot> {
    const stored = this.unused ?? (await transfer(this.zone, this.server, this.room, this.runtime));
    this.unused = undefined;
    return {
      sets: stored.sets,
      capacity: MESSAGE_BYTES,
      weigh: (group) => sizeOf(toUpdate([group], this.zone, stored)),
      write: (groups) => this.write(groups, stored),
    };
  }

  private async write(groups: readonly ChangeGroup[], stored: Transfer): Promise<void> {
    this.unused = undefined;
    let answer = await this.submit(toUpdate(groups, this.zone, stored));
    // PowerDNS compares a prerequisite with the text in its database, which may be spelled in a way that no
    // transfer shows. Only when a new reading proves that nothing has changed do we ask for less.
    for (const exact of ['ours', 'none'] as const) {
      if (answer.rcode !== 'NXRRSET' || !answer.signed || !(await this.isUnchanged(groups, stored))) break;
      answer = await this.submit(toUpdate(groups, this.zone, stored, exact));
    }

    if (answer.rcode === 'NOERROR') return;
    if (/^[YN]X/.test(answer.rcode)) {
      const peer = describeServer(this.server);
      throw new Refusal(
        'conflict',
        `${peer} found the records changed since we read them (${answer.rcode}).`,
      );
    }
    // An empty update changes nothing, and tells a closed zone from a bad name.
    const probe = await this.submit({ prerequisites: [], updates: [] });
    throw probe.rcode === 'NOERROR'
      ? changeRefused(answer, groups, this.server)
      : zoneClosed(probe, this.zone, this.server);
  }

  private async isUnchanged(groups: readonly ChangeGroup[], before: Transfer): Promise<boolean> {
    const now = await transfer(this.zone, this.server, this.room, this.runtime);
    const content = (stored: Transfer, set: SetId) => stored.of(set).map(identityOf).sort();
    const same = setsOf(groups).every((set) => sameValues(content(before, set), content(now, set)));
    if (!same) this.unused = now;
    return same;
  }

  private submit(update: Update): Promise<Answer> {
    if (sizeOf(update) > MESSAGE_BYTES)
      throw new Refusal('invalid', 'The change does not fit in a DNS message.');
    const bytes = updateRequest(this.zone, update.prerequisites, update.updates);
    return exchange(this.server, { bytes, write: true }, () => true, this.runtime);
  }
}
