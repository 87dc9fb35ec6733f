import type { Findings } from '../../base/findings.ts';
import type { Runtime } from '../../base/runtime.ts';
import { readResources } from '../../manifests/index.ts';
import { prepare } from './declare/index.ts';
import type { KubernetesSettings } from './settings.ts';

/** Gets the objects, and gives the way to learn what they declare. */
export async function loadObjects(settings: KubernetesSettings, runtime: Runtime, findings: Findings) {
  const { paths, gitops } = settings;
  const plain = paths && (await readResources(paths));
  // Without `gitops`, none of its code is loaded.
  const deployed = gitops && (await (await import('../../gitops/index.ts')).readGitops(gitops, runtime));
  const readings = [plain, deployed].filter((reading) => reading !== undefined);
  return prepare(readings, settings, findings);
}
