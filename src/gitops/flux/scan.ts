import { posix } from 'node:path';
import ignore from 'ignore';
import { kustomizationIn } from '../kustomize/file.ts';
import type { Checkout } from '../repository/checkout.ts';

/** The YAML among what Flux leaves out of a source by itself. */
const ALWAYS = [
  ...[
    '.github/',
    '.circleci/',
    '.travis.yml',
    '.gitlab-ci.yml',
    'appveyor.yml',
    '.drone.yml',
    'cloudbuild.yaml',
  ],
  ...['codeship-services.yml', 'codeship-steps.yml', '.goreleaser.yml', '.sops.yaml', '.flux.yaml'],
].join('\n');

/**
 * What Flux deploys from a folder without a kustomization file: every YAML file below it, and each folder that
 * has one, as a whole. `rules` are the source's own, in the form of `.sourceignore`.
 */
export function scan(checkout: Checkout, folder: string, rules = ''): string[] {
  const isIgnored = ignoreRules(checkout, rules);
  const isPlain = (path: string) => !kustomizationIn(checkout, path);
  return [...checkout.walk(folder, isPlain)]
    .filter(({ path, isFolder }) => {
      const file = isFolder ? kustomizationIn(checkout, path) : /\.ya?ml$/.test(path) && path;
      return file && !isIgnored(file);
    })
    .map(({ path }) => path);
}

/** Unlike git, Flux lets a rule take back a file whose folder is left out. So the last rule that matches wins. */
function ignoreRules(checkout: Checkout, rules: string): (file: string) => boolean {
  const known = new Map<string, Rule[]>();
  const inherited = (folder: string): Rule[] => {
    const file = posix.join(folder, '.sourceignore');
    const found = known.get(folder) ?? [
      ...(folder === '.' ? parseRules(ALWAYS, '.') : inherited(posix.dirname(folder))),
      ...(checkout.isFile(file) ? parseRules(checkout.text(file), folder) : []),
    ];
    known.set(folder, found);
    return found;
  };
  const own = parseRules(rules, '.');
  return (file) =>
    [...inherited(posix.dirname(file)), ...own].findLast(({ matches }) => matches(file))?.ignores ?? false;
}

interface Rule {
  ignores: boolean;
  matches(file: string): boolean;
}

function parseRules(text: string, folder: string): Rule[] {
  return text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => {
      const pattern = ignore({ ignorecase: false, allowRelativePaths: true }).add(line.replace(/^!/, ''));
      return {
        ignores: !line.startsWith('!'),
        matches: (file) => pattern.ignores(folder === '.' ? file : file.slice(folder.length + 1)),
      };
    });
}
