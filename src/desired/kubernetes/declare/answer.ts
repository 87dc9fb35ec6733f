import { BadValue } from '../../../manifests/fields.ts';
import type { KubeObject } from '../../../manifests/object.ts';
import type { Source } from '../../../manifests/reading.ts';
import { isUnrendered, renderingAdvice } from '../../../manifests/unrendered.ts';
import type { Inventory } from '../subject/inventory.ts';
import { isOfKind, type Kind, type Publication } from '../subject/kind.ts';
import type { Filters } from '../subject/settings.ts';
import { Subject } from '../subject/subject.ts';
import { localNamesIn, validateTargets } from './targets.ts';

export interface Context {
  kinds: readonly Kind[];
  inventory: Inventory;
  filters: Filters;
  allowPrivate: boolean;
}

/** What one object asks for, and what is wrong with it. */
export interface Answer {
  object: KubeObject;
  kind: Kind;
  source: Source;
  /** As a claim names it: `kind/namespace/name`. */
  resource: string;
  publications: readonly Publication[];
  entrances: Subject['entrances'];
  unlisted?: Subject['unlisted'];
  warnings: readonly string[];
  error?: string;
  /** Why what it published earlier stays. */
  frozen?: string;
  /** Claims know an object by its name. Without that, any record may be its own. */
  nameless?: boolean;
}

/** Whether it has names, or may have. */
export const saysAnything = ({ publications, error, frozen }: Answer) =>
  publications.length > 0 || Boolean(error ?? frozen);

/** What objects look up without its being a kind that counts. */
const LOOKED_UP = ['gateway', 'listenerset', 'node', 'service', 'ingress'];

/** The error for an object that may be of use, but does not say in which group it is. */
export function whyUntyped({ kind, group, place }: KubeObject, kinds: readonly Kind[]): string | undefined {
  if (group !== undefined) return undefined;
  if (!LOOKED_UP.includes(kind) && !kinds.some((known) => known.kinds.includes(kind))) return undefined;
  return `${place}: the ${kind} has no apiVersion that we can read. If it is a template, render it first.`;
}

/** One answer for each kind that the object counts as. */
export function ask(object: KubeObject, source: Source, context: Context): Answer[] {
  return context.kinds
    .filter(
      (kind) =>
        isOfKind(object, kind) && (kind.clusterWide || inNamespace(object.namespace, context.filters)),
    )
    .map((kind) => askAs(kind, object, source, context));
}

function askAs(kind: Kind, object: KubeObject, source: Source, context: Context): Answer {
  const deployed = source === 'gitops';
  const { name, namespace, place } = object;
  const resource = [kind.label ?? object.kind, ...(kind.clusterWide ? [] : [namespace]), name].join('/');
  const about = (text: string) => `${resource} (${place}): ${text}`;
  const { subject, publications, fault } = read(object, kind, context);
  const answer: Answer = {
    object,
    kind,
    source,
    resource,
    publications: [],
    entrances: subject?.entrances ?? new Map(),
    unlisted: subject?.unlisted.size ? subject.unlisted : undefined,
    warnings: [],
  };
  const doubt = subject?.doubt;

  const badPart = [name, namespace].find((part) => !/^[\w.:-]{1,253}$/.test(part));
  if (badPart !== undefined && (publications.length > 0 || doubt || fault)) {
    const problem = `the ${object.kind} needs a valid name and namespace, not "${badPart.slice(0, 100)}".`;
    return { ...answer, nameless: true, error: `${place}: ${problem}${renderingAdvice(badPart, deployed)}` };
  }
  if (fault) {
    const error = about(
      `${fault.message}${renderingAdvice(fault.culprit, deployed)} Its records stay as they are.`,
    );
    return { ...answer, error, frozen: `${resource} has a bad value` };
  }

  const warnings = Array.from(subject?.warnings ?? [], about);
  if (!doubt) return { ...answer, publications, warnings };
  const { incomplete } = context.inventory;
  // What is missing may be in the part that cannot be read, and may change every target. That part has its error.
  if (incomplete) return { ...answer, warnings, frozen: `${doubt.reason}, and ${incomplete}` };
  const advice = `${doubt.advice}; until then, the records that depend on it stay as they are.`;
  warnings.push(about(`${doubt.reason}. ${advice}${renderingAdvice(doubt.reason, deployed)}`));
  return { ...answer, publications, warnings, frozen: doubt.reason };
}

/** A namespace that is still a template might be one of those selected. */
function inNamespace(namespace: string, { namespaces }: Filters): boolean {
  return (namespaces?.includes(namespace) ?? true) || isUnrendered(namespace);
}

function read(object: KubeObject, kind: Kind, { inventory, filters, allowPrivate }: Context) {
  let subject: Subject | undefined;
  try {
    subject = new Subject(kind.derive?.(object) ?? object, inventory, filters);
    const { annotations, warn } = subject;
    const publications = (kind.transient || subject.passesFilters(kind) ? kind.read(subject) : []).map(
      (publication) => {
        validateTargets(publication, allowPrivate);
        for (const name of localNamesIn(publication, allowPrivate))
          warn(
            `the internet cannot resolve its load balancer's name ${name}, so that counts as a private address.`,
          );
        return { ...publication, options: publication.options ?? annotations.options(warn) };
      },
    );
    return { subject, publications };
  } catch (error) {
    if (error instanceof BadValue) return { subject, publications: [], fault: error };
    throw error;
  }
}
