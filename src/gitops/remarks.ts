import { groupBy, sortedSet } from '../base/collections.ts';
import { at, listAt } from './repository/data.ts';
import type { Deployer } from './repository/deployer.ts';
import { describe, kindOf, type Manifest, nameOf, typeOf } from './repository/manifest.ts';

/** What a reading says to the user. What most repositories have is a note, so that a warning is news. */

const OFFER = 'To read what is really deployed, use the setting cluster.';
const MAX_LISTED = 10;

/** Objects that change others on their way into the cluster: Kyverno's, Gatekeeper's and Kubernetes' own. */
const POLICY = /kyverno\.io\/\w*Policy$|^mutations\.gatekeeper\.sh\/|\/MutatingAdmissionPolicy$/;
/** The slash is `~1` in the path of a JSON patch. */
const ANNOTATION = /external-dns\.[\w.]*(?:\/|~1)\w/;

function listed(items: readonly string[]): string {
  const all = sortedSet(items);
  const more = all.length > MAX_LISTED ? ` and ${all.length - MAX_LISTED} more` : '';
  return all.slice(0, MAX_LISTED).join(', ') + more;
}

/** One error for each cause, since one variable may stand in every route. */
export function errorsOnUnresolved(unresolved: ReadonlyMap<Manifest, string>): string[] {
  return Array.from(
    groupBy(unresolved, ([, why]) => why),
    ([why, same]) => {
      const [first, ...others] = same.map(([manifest]) => `${describe(manifest)} (${manifest.place})`);
      const more = others.length === 1 ? others[0] : `${others.length} more objects`;
      return `${first}: ${why}${others.length > 0 ? ` The same goes for ${more}.` : ''}`;
    },
  );
}

export function notesOn(deployers: readonly Deployer[]): string[] {
  const passedOver = deployers.flatMap((deployer) => [...deployer.passedOver]);
  return passedOver.length > 0
    ? [`gitops passed over these, so names that stand only there are not published: ${listed(passedOver)}.`]
    : [];
}

/** One warning for each cause, however many deployers have it. */
export function warningsOnUnknown(deployers: readonly Deployer[]): string[] {
  const unknowable = deployers.flatMap(({ subject, unknowable }) =>
    Array.from(unknowable, (why) => ({ subject, why })),
  );
  const warnings = Array.from(
    groupBy(unknowable, ({ why }) => why),
    ([why, same]) =>
      `${listed(same.map(({ subject }) => subject))}: ${why} Names from there are not published, and none is deleted. ${OFFER}`,
  );
  const defaults = deployers.flatMap(({ leftToChart }) => [...leftToChart]);
  if (defaults.length > 0) {
    warnings.push(
      `gitops fetches no chart, so it does not know ${listed(defaults)}. Write it out in the values, or use the setting cluster.`,
    );
  }
  return warnings;
}

export function warningOnPolicies(objects: readonly Manifest[]): string | undefined {
  const policies = objects.filter(setsAnnotations).map((policy) => `${kindOf(policy)} ${nameOf(policy)}`);
  return policies.length > 0
    ? `gitops does not see the external-dns annotations that a policy sets in the cluster (${listed(policies)}), so names and targets may differ. Write them in the objects, or use the setting cluster.`
    : undefined;
}

/** A policy that only checks an annotation, or selects by one, changes nothing. */
function setsAnnotations(manifest: Manifest): boolean {
  if (!POLICY.test(typeOf(manifest))) return false;
  const spec = at(manifest.body, 'spec');
  const changes = [
    ...listAt(spec, 'rules').flatMap((rule) => [at(rule, 'mutate'), at(rule, 'generate')]),
    ...['mutations', 'generate', 'location'].map((key) => at(spec, key)),
  ];
  return ANNOTATION.test(JSON.stringify(changes));
}

/** `named` are the deployers of the objects that have names. */
export function warningOnKubeConfigs(
  objects: readonly Manifest[],
  named: readonly Deployer[],
): string | undefined {
  const labels = new Set(named.flatMap(({ lineage }) => lineage.map(({ label }) => label)));
  const remote = objects
    .filter((manifest) => at(manifest.body, 'spec', 'kubeConfig'))
    .map(describe)
    .filter((label) => labels.has(label));
  return remote.length > 0
    ? `gitops: a kubeConfig sends the objects of ${listed(remote)} to another cluster, and their names are published too. Choose with label-filter, which can go by Flux's labels, or use the setting cluster.`
    : undefined;
}

export function warningIfNameless(deployers: readonly Deployer[]): string {
  const passedOver = deployers.flatMap((deployer) => [...deployer.passedOver]);
  const unread = passedOver.length > 0 ? ` It did not read ${listed(passedOver)}.` : '';
  return `gitops found no name at all. Check its paths and the filters.${unread} ${OFFER}`;
}
