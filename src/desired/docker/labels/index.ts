import { type Declaration, joined, type Problem } from '../contract/declaration.ts';
import { unsetIn } from '../contract/unset.ts';
import { caddyNames } from './caddy.ts';
import { nginxProxyNames } from './nginx-proxy.ts';
import { ENABLE_LABEL, misspelt, ownLabels, ownNames } from './own.ts';
import { traefikNames } from './traefik.ts';
import { type Pairs, unlessDisabled, unreadable, withheld } from './values.ts';

export { VARIABLES } from './nginx-proxy.ts';

/**
 * The names that a container's labels and environment ask for. `unseen` tells of labels that are missing from
 * these. They may hold any name, and may keep a router internal.
 */
export async function readDeclaration(
  labels: Pairs,
  environment: Pairs,
  unseen?: Problem,
): Promise<Declaration> {
  const own = ownLabels(labels);
  const fromEnvironment = await nginxProxyNames(environment);
  return unlessDisabled(ENABLE_LABEL, own.get(ENABLE_LABEL), () => {
    // A variable that stands for a whole `key=value`.
    const wholeLabels = [...labels.keys()].filter((key) => unsetIn(key) && !key.includes('.'));
    const routers = traefikNames(labels);
    const declared = joined([
      ownNames(own),
      routers,
      caddyNames(labels),
      withoutRouted(fromEnvironment, routers),
      ...wholeLabels.map((key) => unreadable('a label', key, '')),
    ]);
    const doubt = unseen ?? misspelt(own);
    if (!doubt) return declared;
    return declared.hosts.length > 0 ? withheld(declared, doubt) : joined([declared, { problems: [doubt] }]);
  });
}

/**
 * Pi-hole's image has its own use for `VIRTUAL_HOST`. So where a router of the same container has the name too,
 * that router's entry points decide whether it is public.
 */
function withoutRouted({ hosts, problems }: Declaration, routers: Declaration): Declaration {
  const routed = new Set([
    ...routers.hosts.map(({ name }) => name),
    ...routers.problems.flatMap(({ mentions }) => mentions),
  ]);
  return { hosts: hosts.filter(({ name }) => !routed.has(name)), problems };
}
