import type { Table } from '../settings/setting.ts';
import { paths, valueType } from '../settings/value-types.ts';

const variables = valueType('NAME=value, one a line', (text): ReadonlyMap<string, string> | undefined => {
  const values = new Map<string, string>();
  for (const line of text.split(/[\r\n]+/).map((written) => written.trim())) {
    if (line === '' || line.startsWith('#')) continue;
    const [, name, value = ''] = /^(?:export\s+)?([A-Za-z_]\w*)\s*=\s*(.*)$/.exec(line) ?? [];
    if (!name) return undefined;
    // A secret that a workflow does not get arrives as nothing. An empty value that is meant has quotes.
    if (value) values.set(name, value.replace(/^(["'])(.*)\1$/, '$2'));
  }
  return values;
});

export const GITOPS_SETTINGS = {
  gitops: {
    type: paths,
    about: 'The folders or files that Flux or Argo CD is bootstrapped from. What they would deploy is read.',
  },
  substitute: {
    type: { ...variables, quiet: true },
    about: 'Values for the variables that the gitops repository does not give, or gives only encrypted.',
  },
} satisfies Table;

export interface GitopsSettings {
  paths: readonly string[];
  variables: ReadonlyMap<string, string>;
  filtered?: Filtered;
}

/** The parts of an object that a filter reads, besides its class and its Gateway. */
export interface Filtered {
  labels: boolean;
  annotations: boolean;
}
