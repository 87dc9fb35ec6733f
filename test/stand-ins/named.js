import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { linesOfDump, zoneText } from '../support/records.js';
import { runTool, TOOL_ENV } from '../support/tools.js';

export const SECRET = Buffer.from('an example secret for the tests!').toString('base64');

/** A real BIND on a loopback port. It asks no other server anything. */
export class Named {
  log = '';
  env = {};

  constructor(
    zones,
    { algorithm = 'hmac-sha256', access = 'allow-update { key sync; }; allow-transfer { key sync; };' } = {},
  ) {
    Object.assign(this, { zones, algorithm, access });
  }

  get keyBlock() {
    return `key "sync" {\n\talgorithm ${this.algorithm};\n\tsecret "${SECRET}";\n};\n`;
  }

  get inputs() {
    return {
      provider: 'rfc2136',
      'rfc2136-host': '127.0.0.1',
      'rfc2136-port': String(this.port),
      'rfc2136-zone': Object.keys(this.zones).join(),
      'rfc2136-tsig-secret': this.keyBlock,
    };
  }

  async start() {
    this.folder = mkdtempSync(join(tmpdir(), 'nat-dns-sync-named-'));
    this.port = await freePort();
    for (const [zone, lines] of Object.entries(this.zones))
      writeFileSync(join(this.folder, zone), zoneText(zone, lines));
    writeFileSync(join(this.folder, 'named.conf'), this.#configuration());

    this.child = spawn('named', ['-g', '-4', '-n', '1', '-c', join(this.folder, 'named.conf')], {
      env: TOOL_ENV,
    });
    await new Promise((resolve, reject) => {
      this.child.on('exit', () => reject(new Error(this.log)));
      this.child.stderr.on('data', (text) => {
        this.log += text;
        if (this.log.includes(' running\n')) resolve();
      });
    });
    // Another test took the port first.
    if (/address (?:already )?in use/i.test(this.log)) {
      await this.stop();
      this.log = '';
      await this.start();
    }
  }

  async stop() {
    this.child.kill('SIGKILL');
    await once(this.child, 'close');
    rmSync(this.folder, { recursive: true });
  }

  dig(...args) {
    return runTool('dig', [
      '@127.0.0.1',
      '-p',
      String(this.port),
      '+noidnout',
      '-y',
      `${this.algorithm}:sync:${SECRET}`,
      ...args,
    ]);
  }

  /** As a person edits the zone. */
  nsupdate(...commands) {
    const input = [
      `server 127.0.0.1 ${this.port}`,
      `zone ${Object.keys(this.zones)[0]}`,
      ...commands,
      'send',
      '',
    ].join('\n');
    runTool('nsupdate', ['-y', `${this.algorithm}:sync:${SECRET}`], { input });
  }

  lines() {
    return Object.keys(this.zones)
      .flatMap((zone) => linesOfDump(this.dig(zone, 'AXFR')))
      .sort();
  }

  #configuration() {
    const zones = Object.keys(this.zones).map(
      (zone) => `zone "${zone}" { type primary; file "${zone}"; ${this.access} };`,
    );
    return `${this.keyBlock}
      options {
        directory "${this.folder}"; pid-file none; session-keyfile none;
        listen-on port ${this.port} { 127.0.0.1; }; listen-on-v6 { none; };
        recursion no; notify no; dnssec-validation no; check-integrity no;
      };
      controls { };
      ${zones.join('\n')}`;
  }
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}
