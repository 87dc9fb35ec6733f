import { createHash } from 'node:crypto';
import type { RequestHeaders, Tls } from '../../net/connect.ts';
import type { Plugin } from './plugin.ts';

/** The way to one API server, and who we are to it. */
export interface Access {
  server: URL;
  tls: Tls;
  proxy?: string;
  /** Ignore the proxy variables. */
  direct?: boolean;
  headers: RequestHeaders;
  /** The program that gives the credentials, if they are not in `headers` or `tls`. */
  plugin?: Plugin;
  /** What to do if the credentials are refused, as a sentence. */
  advice: string;
}

/**
 * What a claim remembers of a cluster, so that a run against another one deletes nothing of it. A context's name will
 * not do: `current` moves, and a pod has none. A cluster's authority is the same from inside and outside, and takes
 * no permission to learn. Behind Rancher and the like, clusters share an authority and differ in their path.
 */
export function fingerprintOf({ tls, server }: Access): string {
  const authority = /-----BEGIN CERTIFICATE-----([^-]+)/.exec(tls.ca ?? '')?.[1]?.replace(/\s/g, '');
  return createHash('sha256')
    .update((authority ?? server.origin) + server.pathname.replace(/\/+$/, ''))
    .digest('hex')
    .slice(0, 8);
}
