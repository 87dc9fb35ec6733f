import type * as z from 'zod/mini';
import { Fault } from '../../base/fault.ts';
import type { Budget } from './budget.ts';
import { at, type Fields, fieldsAt, isFields, listAt, mapText, merge, textAt } from './data.ts';
import type { Deployer } from './deployer.ts';

/** An object on its way to the cluster, whole and as it is written. */
export interface Manifest {
  body: Fields;
  /** The file or folder that it came from, for messages. */
  place: string;
  /** Set once the walk has taken it. */
  deployer?: Deployer;
  /** It is in a build, but the controller neither applies nor removes it. */
  isSkipped?: boolean;
  /** It stands for an object that a chart would make. */
  fromValues?: boolean;
}

/** Those that we look up. For the others, a namespace does no harm. */
const CLUSTER_WIDE = ['Namespace', 'Node'];

/** A sign of external-dns in the text of a Deployment. Other Deployments have no bearing on names. */
export const EXTERNAL_DNS = /external-?dns|--source=/i;

export const kindOf = ({ body }: Manifest) => textAt(body, 'kind');
export const nameOf = ({ body }: Manifest) => textAt(body, 'metadata', 'name');
export const namespaceOf = ({ body }: Manifest) => textAt(body, 'metadata', 'namespace') || 'default';

/** Such as `argoproj.io/Application`, or `Service`. */
export function typeOf(manifest: Manifest): string {
  return textAt(manifest.body, 'apiVersion').replace(/[^/]*$/, '') + kindOf(manifest);
}

export function describe(manifest: Manifest): string {
  return `${kindOf(manifest)} ${namespaceOf(manifest)}/${nameOf(manifest)}`;
}

/** The objects among some documents, with lists opened. */
export function manifestsIn(documents: readonly unknown[], place: string): Manifest[] {
  return documents.filter(isFields).flatMap((body) => {
    const kind = textAt(body, 'kind');
    if (kind.endsWith('List') && 'items' in body) return manifestsIn(listAt(body, 'items'), place);
    return kind && isFields(body.metadata) ? [{ body, place }] : [];
  });
}

export function withMetadata(manifest: Manifest, metadata: Fields): Manifest {
  const { body } = manifest;
  return { ...manifest, body: { ...body, metadata: merge(fieldsAt(body, 'metadata'), metadata) } };
}

/** Gives a namespace to an object that has none. */
export function inNamespace(manifest: Manifest, namespace: string): Manifest {
  const needsOne = !at(manifest.body, 'metadata', 'namespace') && !CLUSTER_WIDE.includes(kindOf(manifest));
  return needsOne && namespace ? withMetadata(manifest, { namespace }) : manifest;
}

/** A field of the wrong shape is a fault: to pass over it would look as if its names were gone. */
export function readAs<T>(schema: z.ZodMiniType<T>, value: unknown, what: string): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const expected =
    issue?.code !== 'invalid_type' ? 'text' : issue.expected === 'array' ? 'a list' : 'a mapping';
  throw new Fault(`${[what, ...(issue?.path ?? [])].join('.')} is not ${expected}.`);
}

interface Substitution {
  variables: ReadonlyMap<string, string>;
  budget: Budget;
}

/** Fills in `substitute` where no Flux Kustomization does, as a plugin or a script before the deploy would. */
export function withVariables(manifest: Manifest, substitution: Substitution): Manifest {
  if (kindOf(manifest) === 'Kustomization') return manifest;
  return { ...manifest, body: fillVariables(manifest.body, substitution) };
}

/** Replaces each `${NAME}` and each `<placeholder>` that has a value. */
export function fillVariables<T>(value: T, { variables, budget }: Substitution): T {
  const fill = (text: string) =>
    text.replace(/(?<!\$)\$\{(\w+)\}|<[^<>\n]+>/g, (whole, name?: string) =>
      budget.made(variables.get(name ?? whole) ?? whole, whole),
    );
  return variables.size > 0 ? mapText(value, fill) : value;
}
