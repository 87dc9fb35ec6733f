import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { HOME, kept, OLD, zoneText } from '../../support/records.js';
import { scratch } from '../../support/scratch.js';
import { has } from '../../support/tools.js';
import { isolated } from '../isolated.js';
import { APP } from '../running.js';

const CALLERS_ADDRESS = '93.184.216.34';

/** The manual's settings for a client, with the loop on loopback. */
function fromManual(language) {
  const [, text] = new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 's').exec(
    readFileSync('docs/at-home.md', 'utf8'),
  );
  return text.replace('192.168.1.10', '127.0.0.1');
}

const CLIENTS = {
  ddclient: {
    config: fromManual('ini')
      .replace('use=if, if=ppp0', `use=ip, ip=${CALLERS_ADDRESS}`)
      .replace(APP, `${APP},www.example.com`),
    command: 'ddclient -daemon=0 -verbose -file config -cache cache; cat cache',
    good: /(?:status=good.*){2}/s,
    slips: [
      [':8245', ':8245/'],
      [':8245', ':8245/nic/update'],
    ],
    badauth: /authorization failed/,
    911: /^(?!.*status=good).*911/s,
  },
  inadyn: {
    config: fromManual('conf')
      .replace('iface = ppp0', '')
      .replace('ssl = false', `$&\ncheckip-command = "echo ${CALLERS_ADDRESS}"`),
    // After 911 it stays to try again, even with --once.
    command: `inadyn --once --foreground --force --no-pidfile --loglevel info --cache-dir . --config config >said 2>&1 &
      waits grep -Eqs 'Successful alias|error in DDNS server response|Authentication failure' said
      sleep 0.2; cat said`,
    good: /Successful alias table update/,
    slips: [
      ['"/nic', '"//nic'],
      ['?hostname=%h&myip=%i', ''],
    ],
    badauth: /Authentication failure/,
    911: /Temporary error in DDNS server response/,
  },
};

describe.for(Object.keys(CLIENTS))('%s', (name) => {
  const client = CLIENTS[name];

  /** The client calls once the zone file holds `zone`. */
  function calls(zone, { password = 'PASSWORD', flags = '', edit = (config) => config } = {}) {
    const cwd = scratch({
      zone: zoneText('example.com', kept(APP)),
      next: zone,
      config: edit(client.config),
    });
    const { stdout, stderr } = isolated(
      `"$NODE" "$CLI" -p zonefile --zone-file zone --ipv4-fixed-address ${HOME} -i 1h \\
        --listen 127.0.0.1:8245 --listen-password ${password} ${flags} >log 2>&1 &
      waits test -s log
      mv next zone
      chmod 600 config
      set +e
      ${client.command}`,
      { cwd },
    );
    const read = (file) => readFileSync(join(cwd, file), 'utf8');
    return { output: stdout + stderr, zone: read('zone'), log: read('log') };
  }

  const stale = zoneText('example.com', kept(APP, OLD));
  const ifThere = test.skipIf(!has(name, 'namespaces'));

  ifThere('gets the record updated, and takes the reply as success', () => {
    const { output, zone } = calls(stale);
    expect(output).toMatch(client.good);
    expect([zone.includes(HOME), zone.includes(OLD), zone.includes(CALLERS_ADDRESS)]).toEqual([
      true,
      false,
      false,
    ]);
  });

  ifThere('takes nochg as success', () => {
    expect(calls(zoneText('example.com', kept(APP))).output).toMatch(client.good);
  });

  ifThere('learns that its password is wrong', () => {
    expect(calls(stale, { password: 'another' })).toEqual({
      output: expect.stringMatching(client.badauth),
      zone: stale,
      log: expect.stringMatching(/with a wrong password/),
    });
  });

  ifThere.for(client.slips)('gets through with %j as %j', ([right, slip]) => {
    const edit = (config) => config.replace(right, slip);
    expect(edit(client.config)).not.toBe(client.config);
    expect(calls(stale, { edit })).toMatchObject({
      output: expect.stringMatching(client.good),
      zone: expect.not.stringContaining(OLD),
    });
  });

  ifThere('does not take it as success when its name keeps the old address', () => {
    expect(calls(stale, { flags: '--policy create-only' })).toEqual({
      output: expect.stringMatching(client[911]),
      zone: stale,
      log: expect.stringMatching(/warning: The router asked to update app\.example\.com.*policy/),
    });
  });

  ifThere('gives away that the line is behind carrier-grade NAT', () => {
    const edit = (config) => config.replace(CALLERS_ADDRESS, '100.72.1.2');
    expect(calls(stale, { edit })).toMatchObject({
      output: expect.stringMatching(client.good),
      log: expect.stringMatching(/warning: .*behind carrier-grade NAT/),
    });
  });

  ifThere('does not take a failed pass as success', () => {
    expect(calls('( not a zone').output).toMatch(client[911]);
  });
});
