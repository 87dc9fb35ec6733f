import type { Table } from '../settings/setting.ts';
import { anyText, listOf, paths, valueType } from '../settings/value-types.ts';

/** A name, or an Argo CD plugin's placeholder such as `<path:kv/home#domain>`, with its value. */
const ASSIGNMENT = /^(?:-\s+)?(?:export\s+)?([A-Za-z_]\w*|<[^<>]+>)\s*=(.*)$/;
/** A remark may follow a value, but does not begin inside its quotes. */
const QUOTED = /^((["']).*?\2)(?:\s+#.*)?$/;

const variables = valueType(
  'NAME=value or <placeholder>=value, one a line',
  (text): ReadonlyMap<string, string> | undefined => {
    const values = new Map<string, string>();
    for (const line of text.split(/[\r\n]+/).map((written) => written.trim())) {
      if (line === '' || line.startsWith('#')) continue;
      const [, name, rest = ''] = ASSIGNMENT.exec(line) ?? [];
      if (!name) return undefined;
      const value = (QUOTED.exec(rest.trim())?.[1] ?? rest.replace(/\s#.*/, '')).trim();
      // A secret that a workflow does not get arrives as nothing. An empty value that is meant has quotes.
      if (value) values.set(name, value.replace(/^(["'])(.*)\1$/, '$2'));
    }
    return values;
  },
);

export const GITOPS_SETTINGS = {
  gitops: {
    type: paths,
    about: 'The folders or files that Flux or Argo CD is bootstrapped from. What they would deploy is read.',
  },
  substitute: {
    type: { ...variables, quiet: true, list: true },
    about:
      'Values for the variables that the gitops repository does not give, or gives only encrypted, for the placeholders of Argo CD plugins, and for the variables of compose.',
  },
  'argo-destination': {
    type: { ...listOf(anyText), accepts: 'a list of cluster names or servers, or *' },
    about: 'Only the Argo CD Applications for these clusters count in gitops. When unset, all do.',
  },
} satisfies Table;

export interface GitopsSettings {
  paths: readonly string[];
  variables: ReadonlyMap<string, string>;
  /** Of `argo-destination`. */
  destinations?: readonly string[];
  filtered?: Filtered;
}

/** The keys that the filters read. */
export interface Filtered {
  labels: readonly string[];
  annotations: readonly string[];
  gatewayLabels: readonly string[];
}
