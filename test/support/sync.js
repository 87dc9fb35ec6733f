import { CloudflareStandIn } from '../stand-ins/cloudflare.js';
import { runAction } from './bundle.js';
import { HOME } from './records.js';
import { started } from './scratch.js';

/** Runs the built action against a backend, with a fixed address unless the inputs say otherwise. */
export function sync(backend, inputs = {}, options = {}) {
  const source = inputs.source || inputs['ipv4-hostname'] ? {} : { 'ipv4-fixed-address': HOME };
  return runAction(
    { ...backend.inputs, ...source, ...inputs },
    { ...options, env: { ...backend.env, ...options.env } },
  );
}

/** A Cloudflare stand-in with the one zone example.com. */
export function cloudflareWith(...lines) {
  return started(new CloudflareStandIn({ 'example.com': lines.flat(9) }));
}

export const EXTERNAL_DNS = { registry: 'external-dns', 'txt-owner-id': 'home' };
