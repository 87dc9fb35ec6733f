import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Debian keeps named out of an ordinary user's PATH. */
export const TOOL_ENV = { PATH: `${process.env.PATH}:/usr/sbin` };

export const isInstalled = (tool, flag) => !spawnSync(tool, [flag], { env: TOOL_ENV }).error;

export const hasBind = ['named', 'dig', 'named-checkzone'].every((tool) => isInstalled(tool, '-v'));
export const hasOpenssl = isInstalled('openssl', 'version');

export function runTool(tool, args, options) {
  return execFileSync(tool, args, {
    env: TOOL_ENV,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    stdio: 'pipe',
    ...options,
  });
}

/** A self-signed certificate for names such as `DNS:app.example.com` or `IP:127.0.0.1`. */
export function makeCertificate(folder, names) {
  const [keyFile, certFile] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=test';
  runTool('openssl', [
    ...request.split(' '),
    '-addext',
    `subjectAltName=${names}`,
    '-keyout',
    keyFile,
    '-out',
    certFile,
  ]);
  return { key: readFileSync(keyFile), cert: readFileSync(certFile), certFile };
}
