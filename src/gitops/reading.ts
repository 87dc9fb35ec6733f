import { objectsIn } from '../manifests/object.ts';
import type { Reading } from '../manifests/reading.ts';
import { Destinations } from './argo/destination.ts';
import { Doubts } from './doubt.ts';
import {
  errorsOnUnresolved,
  notesOn,
  warningIfNameless,
  warningOnKubeConfigs,
  warningOnPolicies,
  warningsOnUnknown,
} from './remarks.ts';
import type { Filtered, GitopsSettings } from './settings.ts';
import { mayHaveNames, whatIsUnresolved } from './unresolved.ts';
import type { DeployedManifest, Walk } from './walk.ts';

/** What the walks found, under the given filters. It changes nothing, so it can be asked again with others. */
export function toReading(walks: readonly Walk[], settings: GitopsSettings, filtered: Filtered): Reading {
  const destinations = new Destinations(settings.destinations);
  const all = walks.flatMap((walk) => walk.deployers);
  const deployers = all.filter((deployer) => destinations.concerns(deployer));
  const chosen = walks
    .flatMap((walk) => walk.objects)
    .filter(({ deployer }) => destinations.includes(deployer));

  const unresolved = new Map(
    chosen.flatMap((manifest): [DeployedManifest, string][] => {
      const why = whatIsUnresolved(manifest, filtered);
      return why ? [[manifest, why]] : [];
    }),
  );
  const hasUnresolved = new Set(Array.from(unresolved.keys(), ({ deployer }) => deployer));
  const failures = walks.flatMap(({ checkout, deployers: own }) =>
    own
      .filter((deployer) => destinations.concerns(deployer))
      .filter((deployer) => deployer.errors.size > 0 || hasUnresolved.has(deployer))
      .map((deployer) => ({ deployer, checkout })),
  );
  const doubts = new Doubts(all, failures);
  const wrongSettings = [...walks.map(whyNothingIsOurs), destinations.whyWrong(all)].filter(isText);
  const named = chosen.filter(mayHaveNames).map(({ deployer }) => deployer);
  const unknown = warningsOnUnknown(deployers);

  return {
    source: 'gitops',
    objects: chosen.filter((manifest) => !unresolved.has(manifest)).flatMap(toObjects),
    errors: [
      ...new Set([
        ...wrongSettings,
        ...deployers.flatMap(({ errors }) => [...errors]),
        ...errorsOnUnresolved(unresolved),
      ]),
    ],
    warnings: [
      ...unknown,
      warningOnPolicies(chosen),
      destinations.whyAmbiguous(named),
      filtered.labels.length > 0 ? undefined : warningOnKubeConfigs(chosen, named),
    ].filter(isText),
    notes: notesOn(deployers),
    ifNameless: unknown.length > 0 ? undefined : warningIfNameless(deployers),
    incomplete: wrongSettings.length > 0 ? 'gitops finds nothing that its settings ask for' : undefined,
    failed: failures[0] && `${failures[0].deployer.label} cannot be worked out`,
    releases: all
      .filter((deployer) => destinations.includes(deployer))
      .flatMap(({ releases, patches }) =>
        Array.from(releases.values(), (release) => ({ ...release, patches: [...patches] })),
      ),
    whyUnseen: (claimed) => doubts.whyUnseen(claimed),
    mayWant: (name) => doubts.whyMoved([name]),
  };
}

const isText = (text: string | undefined) => text !== undefined;

function toObjects({ body, place, fromValues, deployer }: DeployedManifest) {
  if (!/^\w+$/.test(String(body.kind))) return [];
  const { deployedBy } = deployer;
  return objectsIn(body, place).map((object) => ({
    ...object,
    deployedBy,
    ...(fromValues && { origin: 'Helm values' }),
  }));
}

function whyNothingIsOurs({ identity, objects, deployers }: Walk): string | undefined {
  if (!identity.isUnknown || objects.some(mayHaveNames)) return undefined;
  const others = new Set(deployers.flatMap(({ passedOver }) => [...passedOver]));
  return `gitops: nothing is deployed from this checkout, only from ${[...others].join(', ')}. Check the paths, and "git remote -v".`;
}
