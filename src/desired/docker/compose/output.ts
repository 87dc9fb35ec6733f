import * as z from 'zod/mini';
import { Fault } from '../../../base/fault.ts';
import { fields, text, textMap } from '../../../manifests/fields.ts';
import { parseJson } from '../../../net/json.ts';
import type { Declaration, Problem } from '../contract/declaration.ts';
import { resourceOf } from '../contract/source.ts';
import { unsetMark, withoutMarks } from '../contract/unset.ts';
import { readDeclaration, VARIABLES } from '../labels/index.ts';

/** The only key of the file that stands in for a missing `env_file` or `label_file`. Its value is that one's path. */
export const MISSING_FILE = 'NAT_DNS_SYNC_MISSING_FILE';

const Output = z.object({
  name: text,
  services: z.nullish(
    z.record(
      z.string(),
      fields({
        labels: textMap,
        deploy: fields({ labels: textMap }),
        environment: z.nullish(z.record(z.string(), z.nullable(z.string()))),
      }),
    ),
  ),
});

export interface Service extends Declaration {
  resource: string;
  /** An `env_file` that the checkout lacks. It may have a `VIRTUAL_HOST`. */
  missingEnvFile?: string;
}

export function parseOutput(output: string) {
  const project = Output.safeParse(parseJson(Buffer.from(output))).data;
  if (!project) throw new Fault('what Compose printed is not a project in JSON.');
  return { name: project.name, services: project.services ?? {} };
}

/** What each service declares, from the output of `config`. */
export function readServices(output: string): Promise<Service[]> {
  const { name: project, services } = parseOutput(output);
  return Promise.all(
    Object.entries(services).map(async ([service, { labels, deploy, environment }]) => {
      // A variable that is only named takes its value from Compose's own, and is null if there is none.
      const variables = VARIABLES.flatMap((name) => {
        const value = environment?.[name];
        return value === undefined ? [] : [[name, value ?? unsetMark(name)] as const];
      });
      // In a swarm, the proxies read the labels under `deploy`.
      const all = new Map([...deploy.labels, ...labels]);
      return {
        resource: resourceOf('compose', withoutMarks(project), service),
        ...(await readDeclaration(all, new Map(variables), missingLabels(labels.get(MISSING_FILE)))),
        missingEnvFile: environment?.[MISSING_FILE] ?? undefined,
      };
    }),
  );
}

function missingLabels(path: string | undefined): Problem | undefined {
  if (path === undefined) return undefined;
  return {
    reason: `its label_file ${path} cannot be read from the checkout`,
    severity: 'error',
    mentions: [],
  };
}
