import type { Agent } from 'node:http';
import { BlockList, isIP } from 'node:net';
import { HttpsProxyAgent } from 'https-proxy-agent';
import { Fault } from '../base/fault.ts';
import { lineage } from '../dns/name.ts';

const agents = new Map<string, Agent>();

/** The agent that tunnels to `url` through the proxy with CONNECT, unless the URL is exempt. */
export function agentFor(url: URL, proxy: string): Agent | undefined {
  // proxy-from-env matches `example.com` exactly. To curl and to the runner, it covers its subdomains too.
  const exempt = (process.env.no_proxy || process.env.NO_PROXY || '').toLowerCase().split(/[\s,]+/);
  if (lineage(url.hostname).some((domain) => domain && exempt.includes(domain))) return undefined;
  if (exempt.some((range) => isInRange(url.hostname, range))) return undefined;
  return agentThrough(withRightScheme(proxy));
}

export function agentThrough(proxy: string): Agent {
  const agent = agents.get(proxy) ?? new HttpsProxyAgent(proxy, { keepAlive: true });
  agents.set(proxy, agent);
  return agent;
}

/** curl and kubectl take ranges such as `192.168.0.0/16` in `NO_PROXY`. */
function isInRange(hostname: string, range: string): boolean {
  const address = hostname.replace(/^\[|\]$/g, '');
  const [, network = '', length] = /^(.+)\/(\d+)$/.exec(range) ?? [];
  const version = isIP(address);
  if (!version || isIP(network) !== version || Number(length) > (version === 4 ? 32 : 128)) return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const ranges = new BlockList();
  ranges.addSubnet(network, Number(length), family);
  return ranges.check(address, family);
}

function withRightScheme(proxy: string): string {
  // A bare `host:port` comes with the target's scheme in front. It means a plain proxy, as in curl.
  const typed = Object.entries(process.env).some(([name, value]) => /_proxy$/i.test(name) && value === proxy);
  const url = typed ? proxy : proxy.replace(/^https:/, 'http:');
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new Fault('HTTPS_PROXY or HTTP_PROXY is not an http:// or https:// URL.');
  }
  return url;
}
