/**
 * Several builds in one run, because starting Kustomize costs more than most builds do. Each build is wrapped
 * in a kustomization that adds its number to the kind of every object. Objects of one name then do not clash,
 * no reference leads from one build into another, and the output can be dealt back.
 */

type Files = ReadonlyMap<string, string>;

const TAG = 'NatDnsSyncBuild';
const TAGGED_KIND = /^(kind: .*)@build(\d+)$/m;

/** The folders to write. The one called `name` builds all of `members`. */
export function batchFolders(name: string, members: readonly string[]): Map<string, Files> {
  const wrappers = members.map((member, index): [string, Files] => [
    `${name}-${index}`,
    wrapper(member, index),
  ]);
  const resources = wrappers.map(([folder]) => `../${folder}`);
  return new Map([...wrappers, [name, new Map([['kustomization.yaml', JSON.stringify({ resources })]])]]);
}

function wrapper(member: string, index: number): Files {
  const metadata = { name: 'tag', annotations: { 'config.kubernetes.io/local-config': 'true' } };
  const target = { select: {}, fieldPaths: ['kind'], options: { delimiter: '@', index: 1 } };
  const kustomization = {
    resources: [`../${member}`, 'tag.yaml'],
    replacements: [{ source: { kind: TAG, fieldPath: 'tag' }, targets: [target] }],
  };
  return new Map([
    ['tag.yaml', JSON.stringify({ apiVersion: 'v1', kind: TAG, metadata, tag: `build${index}` })],
    ['kustomization.yaml', JSON.stringify(kustomization)],
  ]);
}

/** The documents of each member. Gives nothing if one of them has no number. */
export function dealOut(documents: readonly string[], count: number): string[][] | undefined {
  const shares = Array.from({ length: count }, (): string[] => []);
  for (const document of documents) {
    const share = shares[Number(TAGGED_KIND.exec(document)?.[2])];
    if (!share) return undefined;
    share.push(document.replace(TAGGED_KIND, '$1'));
  }
  return shares;
}
