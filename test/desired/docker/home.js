import { EngineStandIn } from '../../stand-ins/docker-engine.js';
import { outcomeOf } from '../../support/outcome.js';
import { HOME, parseLine } from '../../support/records.js';
import { started } from '../../support/scratch.js';
import { cloudflareWith } from '../../support/sync.js';

/** The labels of a Traefik router for `NAME.example.com`. */
export const router = (name, entryPoints) => ({
  [`traefik.http.routers.${name}.rule`]: `Host(\`${name}.example.com\`)`,
  ...(entryPoints && { [`traefik.http.routers.${name}.entrypoints`]: entryPoints }),
});

/** The names with an A, without `.example.com`. */
export const namesAt = (cloudflare) =>
  cloudflare
    .lines()
    .map(parseLine)
    .flatMap(({ name, type }) => (type === 'A' ? name.replace('.example.com', '') : []))
    .sort();

/** A zone, and a way to sync it with `settings`. A run gives its outcome and the `names` that it leaves. */
export async function zoneWith(settings, ...lines) {
  const cloudflare = await cloudflareWith(lines);
  const sync = async (more) => ({
    ...(await outcomeOf(cloudflare, { 'ipv4-fixed-address': HOME, ...settings, ...more })),
    names: namesAt(cloudflare),
  });
  return { cloudflare, sync };
}

/** The same with an engine. */
export async function home(...lines) {
  const engine = await started(new EngineStandIn());
  return { engine, ...(await zoneWith({ docker: engine.address }, lines)) };
}
