import { GITOPS_SETTINGS, type GitopsSettings } from '../../gitops/settings.ts';
import type { SettingsReader } from '../../settings/reader.ts';
import type { Table } from '../../settings/setting.ts';
import { paths } from '../../settings/value-types.ts';
import { readSelection, SELECTION_SETTINGS, type Selection } from './declare/settings.ts';

export const KUBERNETES_SETTINGS = {
  resources: {
    type: paths,
    about: 'Files, folders and globs of Kubernetes objects. On the command line, - is standard input.',
  },
  ...GITOPS_SETTINGS,
  ...SELECTION_SETTINGS,
} satisfies Table;

type Reader = SettingsReader<typeof KUBERNETES_SETTINGS>;

export interface KubernetesSettings extends Selection {
  /** Of `resources`. */
  paths?: readonly string[];
  gitops?: GitopsSettings;
}

/** Whether the user asked for objects, with a valid value or not. */
export function wantsObjects(reader: Reader): boolean {
  return reader.isGiven('resources') || reader.isGiven('gitops');
}

export function readKubernetes(reader: Reader): KubernetesSettings | undefined {
  const { resources, gitops, substitute = new Map() } = reader.values;
  if (!resources && !gitops) return undefined;
  const selection = readSelection(reader.of(SELECTION_SETTINGS));
  const filtered = { labels: Boolean(selection.labels), annotations: Boolean(selection.annotations) };
  return {
    paths: resources,
    gitops: gitops && { paths: gitops, variables: substitute, filtered },
    ...selection,
  };
}
