import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFile } from '../support/scratch.js';
import { EXTERNAL_DNS } from '../support/sync.js';

export const ENCRYPTED = { ...EXTERNAL_DNS, 'txt-encrypt-aes-key': '0123456789abcdef0123456789abcdef' };

/** The files that a release wrote. `copyOf` gives a backend with a copy of one of its zone files. */
export function storedBy(version) {
  const pathOf = (name) => join(import.meta.dirname, version, name);
  const read = (name) => readFileSync(pathOf(name), 'utf8');
  function copyOf(name) {
    const path = scratchFile('example.com.zone', read(name));
    return { inputs: { provider: 'zonefile', 'zone-file': path }, text: () => readFileSync(path, 'utf8') };
  }
  return { pathOf, read, copyOf };
}

export const withoutSerial = (text) => text.replace(/\. \d+ 1h/, '. 1h');

/** A zone file without the claims that may gain facts: those of the objects at these labels. */
export function withoutObjectClaims(text, labels) {
  const at = `(?:${labels.join('|')})\\.example\\.com\\.`;
  const claims = new RegExp(`^(?:[a-z]+-${at}.*|${at}.*"(?:clouddns_nat_|nat-dns-sync;).*)\n`, 'gm');
  return withoutSerial(text).replace(claims, '');
}
