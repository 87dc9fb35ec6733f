import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import packet from 'dns-packet';
import { parseLine } from '../support/records.js';

const RCODES = { SERVFAIL: 2, NXDOMAIN: 3 };

/** A DNS server. `behaviour` is `recursive`, `authoritative` (it follows no CNAME), `SERVFAIL` or `silent`. */
export class ResolverStandIn {
  constructor(lines, behaviour = 'recursive') {
    Object.assign(this, { lines, behaviour });
  }

  async start() {
    this.socket = createSocket('udp4').on('message', (message, { port, address }) => {
      if (this.behaviour !== 'silent')
        this.socket.send(packet.encode(this.#answer(packet.decode(message))), port, address);
    });
    await once(this.socket.bind(0, '127.0.0.1'), 'listening');
    this.address = `127.0.0.1:${this.socket.address().port}`;
  }

  stop() {
    this.socket.close();
  }

  #answer({ id, questions }) {
    const [question] = questions;
    const at = (wanted) => this.lines.map(parseLine).filter(({ name }) => name === wanted.toLowerCase());
    const answers = [];
    const names = new Set([question.name]);
    for (const name of names) {
      for (const { type, value } of at(name).filter((record) =>
        [question.type, 'CNAME'].includes(record.type),
      )) {
        answers.push({ name, type, ttl: 60, data: value });
        if (type !== question.type && this.behaviour === 'recursive') names.add(value);
      }
    }
    const rcode = RCODES[this.behaviour] ?? (at(question.name).length > 0 ? 0 : RCODES.NXDOMAIN);
    return {
      id,
      type: 'response',
      flags: packet.RECURSION_AVAILABLE | rcode,
      questions,
      answers: rcode ? [] : answers,
    };
  }
}
