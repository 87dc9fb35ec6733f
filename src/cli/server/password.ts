import { isUtf8 } from 'node:buffer';
import { createHash, timingSafeEqual } from 'node:crypto';

/** Browsers, and some routers, send their password only after this. */
export const CHALLENGE = { 'www-authenticate': 'Basic realm="nat-dns-sync", charset="UTF-8"' };

const digest = (text: string) => createHash('sha256').update(text).digest();

/** It takes as long for a near miss as for any other. */
export function isSecret(sent: string, secret: string): boolean {
  return timingSafeEqual(digest(sent), digest(secret));
}

/** Basic authentication, with any user name. */
export function hasPassword(authorization: string | undefined, password: string): boolean {
  const pair = Buffer.from(/^basic +(\S+)$/i.exec(authorization ?? '')?.[1] ?? '', 'base64');
  const colon = pair.indexOf(':');
  const sent = pair.subarray(colon + 1);
  // OPNsense sends Latin-1, whatever the challenge asks for.
  return colon >= 0 && isSecret(sent.toString(isUtf8(sent) ? 'utf8' : 'latin1'), password);
}
