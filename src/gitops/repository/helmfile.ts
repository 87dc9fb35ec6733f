import type { Reader } from './context.ts';

const HELMFILE = /(?:^|\/)helmfile(?:\.ya?ml(?:\.gotmpl)?|\.d)$/;

/** Says so if helmfile deploys from a path. Its releases are no objects, so the path would pass for one without names. */
export function reportHelmfile(path: string, reader: Reader, recurse: boolean): boolean {
  const { checkout } = reader;
  const below = checkout.isFile(path) ? [] : [...checkout.walk(path, () => recurse)];
  const [first] = [path, ...below.map((entry) => entry.path)]
    .filter((candidate) => HELMFILE.test(candidate))
    .sort((a, b) => a.length - b.length);
  if (first) {
    reader.cannotKnow(
      `${first} is for helmfile, which is not read. Give the output of "helmfile template" to resources.`,
    );
  }
  return first !== undefined;
}
