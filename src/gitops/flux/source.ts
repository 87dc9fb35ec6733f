import { posix } from 'node:path';
import type * as z from 'zod/mini';
import { Fault } from '../../base/fault.ts';
import { fromRoot, isWithin } from '../repository/checkout.ts';
import type { Context } from '../repository/context.ts';
import { listAt, textAt } from '../repository/data.ts';
import { Unknowable } from '../repository/faults.ts';
import { repositoryOf } from '../repository/identity.ts';
import { describe, kindOf, type Manifest, namespaceOf, readAs } from '../repository/manifest.ts';
import { fields, flag, text } from '../repository/schema.ts';

export const SourceRef = fields({ kind: text, name: text, namespace: text });
type SourceRef = z.infer<typeof SourceRef>;

const Suspendable = fields({ suspend: flag });

/** The source that `flux bootstrap` and the Flux Operator make. */
const BOOTSTRAP = 'flux-system';

export interface Located {
  folder: string;
  /** The source's own `.sourceignore` rules. */
  ignore: string;
  /** The folders that the source fills from other repositories. */
  included: string[];
}

/** Where a path of a source is in the checkout. Another repository is listed, and gives nothing. */
export function locate(
  reference: SourceRef,
  written: string,
  owner: Manifest,
  context: Context,
): Located | undefined {
  const { kind, name } = reference;
  if (!kind || !name) throw new Fault('its sourceRef needs a kind and a name.');
  if (`${kind}${name}${reference.namespace}${written}`.includes('${'))
    throw new Fault(
      `its source ${name} or its path ${written} has a variable with no value. Give it in substitute.`,
    );
  const path = kind === 'OCIRepository' ? pushedFrom(fromRoot(written), owner, context) : fromRoot(written);
  const source = context.find(kind, reference.namespace || namespaceOf(owner), name, owner);
  if (source && kindOf(source) === 'ArtifactGenerator') return inArtifact(source, name, path, context);

  if (source && readAs(Suspendable, source.body.spec, 'spec').suspend) context.suspended(describe(source));
  if (!source && name !== BOOTSTRAP) context.deployer.lacking.add(`the ${kind} ${name}`);

  const url = textAt(source?.body, 'spec', 'url');
  // A GitRepository that is not in git was made when the cluster was bootstrapped.
  if (name === BOOTSTRAP || (kind === 'GitRepository' && !source)) context.identity.add(url);
  else if (
    !/^(?:Git|OCI)Repository$/.test(kind) ||
    !source ||
    !context.identity.isOurs(url, kind === 'OCIRepository' && path === '.' ? [] : [path])
  ) {
    context.passOver(url ? repositoryOf(url) : `the ${kind} ${name}`);
    return undefined;
  }
  checkSubmodules(path, source, context);
  const included = source ? passOverIncludes(source, context) : [];
  if (included.some((folder) => isWithin(path, folder))) return undefined;
  return { folder: context.checkout.folder(path), ignore: textAt(source?.body, 'spec', 'ignore'), included };
}

/**
 * `flux push artifact` may pack any folder, and only a workflow says which. The object that asks came out of it,
 * so it is the outermost folder above that object in which the path exists.
 */
function pushedFrom(path: string, { place }: Manifest, { checkout }: Context): string {
  const parts = place.split('/');
  const candidates = Array.from({ length: parts.length + 1 }, (_, depth) =>
    posix.join(...parts.slice(0, depth), path),
  );
  return path.startsWith('..') ? path : (candidates.find((folder) => checkout.find(folder)) ?? path);
}

/** An empty folder would look as if all its objects had been removed. */
function checkSubmodules(path: string, source: Manifest | undefined, context: Context): void {
  const recurses = textAt(source?.body, 'spec', 'recurseSubmodules') === 'true';
  for (const folder of context.checkout.missingSubmodules()) {
    const problem = `the submodule ${folder} is not checked out. In a workflow, give the checkout "submodules: true".`;
    if (isWithin(path, folder)) throw new Fault(problem);
    if (recurses && isWithin(folder, path)) context.problem(`gitops: ${problem}`);
  }
}

/** Lists the repositories that a source includes, and gives those of their folders that the checkout lacks. */
function passOverIncludes(source: Manifest, context: Context): string[] {
  return listAt(source.body, 'spec', 'include').flatMap((entry) => {
    const name = textAt(entry, 'repository', 'name');
    const folder = fromRoot(textAt(entry, 'toPath') || name);
    const url = textAt(context.find('GitRepository', namespaceOf(source), name, source)?.body, 'spec', 'url');
    context.passOver(url ? repositoryOf(url) : `the GitRepository ${name}`);
    return context.checkout.find(folder) ? [] : [folder];
  });
}

/** An artifact is folders copied from other sources. */
function inArtifact(generator: Manifest, name: string, path: string, context: Context): Located | undefined {
  const artifact = listAt(generator.body, 'spec', 'artifacts').find(
    (entry) => textAt(entry, 'name') === name,
  );
  const copies = listAt(artifact, 'copy').map((copy) => {
    const [, alias, from = ''] = /^@([^/]+)\/?([^*]*?)\/?(?:\*\*)?$/.exec(textAt(copy, 'from')) ?? [];
    const to = fromRoot(textAt(copy, 'to').replace(/^@artifact/, ''));
    return {
      alias,
      from,
      rest: posix.relative(`/${to}`, `/${path}`),
      isPlain: !listAt(copy, 'exclude').length,
    };
  });
  const [copy, ...others] = copies.filter(({ rest }) => !rest.startsWith('..'));
  const source = listAt(generator.body, 'spec', 'sources').find(
    (entry) => textAt(entry, 'alias') === copy?.alias,
  );
  if (!copy?.isPlain || others.length > 0 || !source || textAt(source, 'kind') === 'ExternalArtifact')
    throw new Unknowable(
      `${path} of the artifact ${name} is not one whole folder of a repository, so we cannot work it out.`,
    );
  return locate(readAs(SourceRef, source, 'sources'), posix.join(copy.from, copy.rest), generator, context);
}
