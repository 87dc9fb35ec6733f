import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import packet from 'dns-packet';
import { parseLine } from '../support/records.js';

const RCODES = { SERVFAIL: 2, NXDOMAIN: 3, REFUSED: 5 };

/**
 * A DNS server. `behaviour` is `recursive`, `authoritative` (it follows no CNAME), `minimal` (it ignores a
 * query for a CNAME), `silent`, or the code that it always answers. `lines` may be changed while it runs.
 */
export class ResolverStandIn {
  /** Each as `name type`. */
  queries = [];
  /** The names that it answers for with authority, as a router does for its own. */
  ownNames = [];

  constructor(lines, behaviour = 'recursive', port = 0) {
    Object.assign(this, { lines, behaviour, port });
  }

  async start() {
    this.socket = createSocket('udp4').on('message', (message, { port, address }) => {
      const query = packet.decode(message);
      const [{ name, type }] = query.questions;
      this.queries.push(`${name.toLowerCase()} ${type}`);
      if (this.behaviour === 'silent' || (this.behaviour === 'minimal' && type === 'CNAME')) return;
      this.socket.send(packet.encode(this.#answer(query)), port, address);
    });
    await once(this.socket.bind(this.port, '127.0.0.1'), 'listening');
    this.port = this.socket.address().port;
    this.address = `127.0.0.1:${this.port}`;
  }

  stop() {
    this.socket.close();
  }

  /** The records at a name or, if it has none, at the nearest wildcard. */
  #at(wanted) {
    const labels = wanted.toLowerCase().split('.');
    const owners = labels.map((_, cut) => (cut ? ['*', ...labels.slice(cut)] : labels).join('.'));
    const records = this.lines.map(parseLine);
    const owner = owners.find((candidate) => records.some(({ name }) => name === candidate));
    return records.filter(({ name }) => name === owner);
  }

  #answer({ id, questions }) {
    const [question] = questions;
    const answers = [];
    const names = new Set([question.name]);
    for (const name of names) {
      for (const { type, value } of this.#at(name)) {
        if (type !== question.type && type !== 'CNAME') continue;
        answers.push({ name, type, ttl: 60, data: value });
        if (type !== question.type && this.behaviour !== 'authoritative') names.add(value);
      }
    }
    // The code is about the last name of the chain (RFC 6604).
    const exists = this.#at([...names].at(-1)).length > 0;
    return {
      id,
      type: 'response',
      flags:
        packet.RECURSION_AVAILABLE |
        (this.ownNames.includes(question.name) ? packet.AUTHORITATIVE_ANSWER : 0) |
        (RCODES[this.behaviour] ?? (exists ? 0 : RCODES.NXDOMAIN)),
      questions,
      answers: this.behaviour in RCODES ? [] : answers,
    };
  }
}
