import { Fault } from '../../../base/fault.ts';
import { type Checkout, isWithin } from '../../../gitops/repository/checkout.ts';
import type { Declarer, Doubt } from '../../../plan/producer.ts';
import { ANYTHING } from '../contract/mentions.ts';
import { FROM_ENVIRONMENT, type Gap, type Source } from '../contract/source.ts';
import type { Service } from './output.ts';
import { pathIn, repositoryPrefix } from './place.ts';
import { defaultFilesIn, type Search } from './search.ts';

/** What became of one project. Places are those of `placeOf`. */
export interface Outcome {
  place: string;
  /** The places that its files would have as projects of their own. */
  included: readonly string[];
  services: readonly Service[];
  failure?: Gap & { message: string };
}

/** `unsearched` are the entries of `compose` that gave nothing. */
export function toSource(
  outcomes: readonly Outcome[],
  searches: readonly Search[],
  unsearched: readonly string[],
): Source {
  const lost = unsearched.map((path) => ({
    reason: `${path} cannot be read`,
    mentions: [ANYTHING],
    mayDifferFrom: () => true,
  }));

  function doubt({ resource, deployedBy = '' }: Declarer): Doubt | undefined {
    const place = deployedBy.replace(FROM_ENVIRONMENT, '');
    const own = outcomes.filter((outcome) => outcome.place === place || outcome.included.includes(place));
    const failure = own.find((outcome) => outcome.failure)?.failure;
    if (failure) return { reason: failure.reason, unreadable: true };
    if (own.length > 0) {
      const service = own
        .flatMap(({ services }) => services)
        .find((service) => service.resource === resource);
      const file =
        place !== deployedBy &&
        service?.hosts.every((host) => !host.fromEnvironment) &&
        service.missingEnvFile;
      return file
        ? { reason: `it may be named in ${file}, which is not in the checkout`, unreadable: true }
        : undefined;
    }
    if (searches.some((search) => isGone(place, search))) return undefined;
    if (lost[0]) return { reason: lost[0].reason, unreadable: true };
    return { reason: `declared by ${resource}, in a project that this run does not read` };
  }

  return {
    containers: outcomes.flatMap(({ place, services }) =>
      services.map(({ resource, hosts, problems }) => ({ resource, deployedBy: place, hosts, problems })),
    ),
    gaps: [...outcomes.flatMap(({ failure }) => failure ?? []), ...lost],
    doubt,
  };
}

/** A project is gone if we looked where it was, and its file is not there any more. */
function isGone(place: string, { checkout, covers, closed }: Search): boolean {
  const path = pathIn(repositoryPrefix(checkout), place);
  if (path === undefined || !covers(path) || closed.some((folder) => isWithin(path, folder))) return false;
  return !mayHaveProject(checkout, path);
}

function mayHaveProject(checkout: Checkout, path: string): boolean {
  try {
    return checkout.isFile(path) || defaultFilesIn(checkout, path).length > 0;
  } catch (error) {
    // It has become a link to somewhere outside.
    if (error instanceof Fault) return true;
    throw error;
  }
}
