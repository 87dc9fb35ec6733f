import { type Declaration, joined } from '../contract/declaration.ts';
import { type Pairs, problemIn, readHosts } from './values.ts';

/** The names in the site addresses of caddy-docker-proxy. */
export function caddyNames(labels: Pairs): Declaration {
  const sites = [...labels].filter(([key]) => /^caddy(?:_\d+)?$/.test(key));
  return joined(sites.map(([key, value]) => readSite(`the label ${key}`, value.trim())));
}

function readSite(where: string, value: string): Partial<Declaration> {
  // A snippet or a named route.
  if (/^&?\(/.test(value)) return {};
  if (value.includes('{')) {
    const complaint = 'has a template or a placeholder, which only Caddy can fill in';
    return { problems: [{ ...problemIn(where, value, complaint), severity: 'warning' }] };
  }
  const hosts = (value.match(/[^\s,"]+/g) ?? []).map((address) =>
    address
      .replace(/^\w+:\/\//, '')
      .replace(/\/.*/, '')
      .replace(/:[^:\]]*$/, ''),
  );
  // `:80` and `https://` answer for any name.
  return readHosts(where, hosts.filter(Boolean));
}
