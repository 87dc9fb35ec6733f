import type { Agent } from 'node:http';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { Fault } from '../fault.ts';

/** Tunnels through the proxy with CONNECT. */
export function createProxyAgent(proxy: string): Agent {
  // A bare `host:port` comes with the target's scheme in front. It means a plain proxy, as in curl.
  const typed = Object.entries(process.env).some(([name, value]) => /_proxy$/i.test(name) && value === proxy);
  const url = typed ? proxy : proxy.replace(/^https:/, 'http:');
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new Fault('HTTPS_PROXY or HTTP_PROXY is not an http:// or https:// URL.');
  }
  return new HttpsProxyAgent(url, { keepAlive: true });
}
