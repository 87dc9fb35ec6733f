import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SUBSCRIPTION } from '../../stand-ins/azure.js';
import { CLIENT, TENANT } from '../../stand-ins/azure-login.js';
import { scratch } from '../../support/scratch.js';
import { runTool } from '../../support/tools.js';

export const IDS = { AZURE_TENANT_ID: TENANT, AZURE_CLIENT_ID: CLIENT };

/** A `PATH` whose only program is this `az`. */
export function pathWithAz(script) {
  const folder = scratch({ az: `#!/bin/sh\n${script}\n` });
  chmodSync(join(folder, 'az'), 0o755);
  return folder;
}

/** The same with an `az` that is signed in to the stand-in. */
export function pathWithLogin(api) {
  const reply = JSON.stringify({ accessToken: api.login.issue(api.url), expires_on: 4e9 });
  const asked = `account get-access-token --output json --resource ${api.url} --subscription ${SUBSCRIPTION}`;
  return pathWithAz(`[ "$*" = '${asked}' ] && echo '${reply}'`);
}

/** Makes a certificate that the stand-in accepts, and gives it with its key in PEM. It needs openssl. */
export function uploadCertificate(api, password) {
  const path = join(scratch(), 'key.pem');
  const lock = password ? ['-passout', `pass:${password}`] : ['-nodes'];
  const request = 'req -x509 -newkey rsa:2048 -subj /CN=test -keyout'.split(' ');
  api.login.certificate = runTool('openssl', [...request, path, ...lock]);
  return `${readFileSync(path)}${api.login.certificate}`;
}
