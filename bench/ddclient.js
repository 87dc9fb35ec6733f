import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TOKEN } from '../test/stand-ins/cloudflare.js';
import { HOME, hosts } from '../test/support/records.js';
import { makeCertificate, TOOL_ENV } from '../test/support/tools.js';
import { measureOverTls, onFreshZones } from './cloudflare.js';
import { folder, medians, timeProcess } from './measure.js';

const [config, cache] = [join(folder, 'ddclient.conf'), join(folder, 'ddclient.cache')];
const FLAGS = ['-daemon=0', '-file', config, '-cache', cache];

/** ddclient speaks only TLS to Cloudflare, so the action does too in this comparison. */
export async function compareWithDdclient(setup) {
  const tls = makeCertificate(folder, 'IP:127.0.0.1');
  const ddclient = (api) => {
    const server = `127.0.0.1:${api.port}`;
    const settings = [
      `ssl=yes\nssl_ca_file=${tls.certFile}\nuse=ip, ip=${HOME}`,
      `protocol=cloudflare, server=${server}/client/v4, zone=${api.zone.name}`,
      `login=token\npassword=${TOKEN}`,
      hosts(setup.names, api.zone.name).join(','),
    ];
    writeFileSync(config, `${settings.join('\n')}\n`, { mode: 0o600 });
    requireOnly(server);
    return timeProcess('ddclient', FLAGS, TOOL_ENV);
  };
  const [ours, theirs] = await medians(3, [
    () => measureOverTls(setup, tls),
    () => onFreshZones({ ...setup, tls }, ddclient),
  ]);
  return { ours, theirs };
}

/** Given a server that it cannot read, ddclient goes to the real API. `-noexec` shows where, and connects nowhere. */
function requireOnly(server) {
  rmSync(cache, { force: true });
  const { stdout } = spawnSync('ddclient', [...FLAGS, '-noexec', '-verbose'], {
    env: TOOL_ENV,
    encoding: 'utf8',
  });
  const peers = [...new Set(Array.from(stdout.matchAll(/^CONNECT:\s+(.*)/gm), (match) => match[1]))].join();
  if (peers !== server)
    throw new Error(`ddclient would connect to "${peers}", not only to the stand-in at ${server}.`);
  rmSync(cache, { force: true });
}
