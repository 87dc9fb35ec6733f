import { badValue, readHostName, readPart, textMap } from '../../../manifests/fields.ts';
import type { KubeObject } from '../../../manifests/object.ts';
import { isUnrendered } from '../../../manifests/unrendered.ts';
import { Annotations, USUAL_PREFIXES } from './annotations.ts';
import type { Inventory } from './inventory.ts';
import type { Kind } from './kind.ts';
import type { Filters } from './settings.ts';

const hostNames = (written: readonly string[]) => [...new Set(written.map(readHostName))];

/** The object that a kind is reading, with what every kind needs. */
export class Subject {
  readonly annotations;
  readonly labels;
  readonly warnings = new Set<string>();
  readonly warn = (text: string): void => void this.warnings.add(text);
  /** Set when it depends on something that the input does not tell. What it published earlier then stays. */
  doubt?: { reason: string; advice: string };
  /** Its names on each Gateway or ingress class. Those that cannot be published are noted as they are written. */
  readonly entrances = new Map<string, readonly string[]>();
  /** By name: the kind that would read its records there and below, if `resource-kinds` listed it. */
  readonly unlisted = new Map<string, string>();

  constructor(
    readonly object: KubeObject,
    readonly inventory: Inventory,
    readonly settings: Filters,
  ) {
    this.annotations = this.annotationsOf(object);
    this.labels = readPart(object, 'labels', textMap);
  }

  annotationsOf(object: KubeObject): Annotations {
    const { prefix } = this.settings;
    return Annotations.of(object, prefix ? [prefix] : USUAL_PREFIXES);
  }

  passesFilters(kind: Kind): boolean {
    const { annotations, labels, asExternalDns } = this.settings;
    const isHidden = kind.hasNoController
      ? !asExternalDns && this.isHidden(this.annotations)
      : this.annotations.namesAnotherController();
    return !isHidden && (annotations?.(this.annotations.all) ?? true) && (labels?.(this.labels) ?? true);
  }

  /**
   * For the kinds on which external-dns ignores `controller`, or did so for years. Some people hide an object with it.
   * Others choose objects by its value in `annotation-filter`, and those count.
   */
  isHidden(annotations: Annotations): boolean {
    if (!annotations.namesAnotherController()) return false;
    const filter = this.settings.annotations;
    const others = new Map([...annotations.all].filter(([key]) => !key.endsWith('/controller')));
    return !(filter?.(annotations.all) && !filter(others));
  }

  /**
   * The object's names: those of its spec and its `hostname` annotation or, with none, those of `fqdn-template`.
   * `switchName` is the annotation that picks one of the first two.
   */
  names(defined: readonly string[] = [], switchName?: string): string[] {
    const only = switchName && this.nameSource(switchName);
    const written = [
      ...(only === 'annotation-only' ? [] : defined),
      ...(only === 'defined-hosts-only' ? [] : this.annotations.list('hostname')),
      // A lone star matches any request, and names nothing.
    ].filter((name) => name !== '' && name !== '*');
    return written.length > 0 ? hostNames(written) : this.templatedNames();
  }

  annotatedNames(annotation: 'hostname' | 'internal-hostname'): string[] {
    return hostNames(this.annotations.list(annotation));
  }

  templatedNames(): string[] {
    const { object, labels, annotations } = this;
    return hostNames(this.settings.template?.({ ...object, labels, annotations: annotations.all }) ?? []);
  }

  /** Where an annotation says that the names come from, if it does. */
  nameSource(switchName: string): 'annotation-only' | 'defined-hosts-only' | undefined {
    const only = this.annotations.get(switchName)?.toLowerCase();
    if (only === undefined || only === 'annotation-only' || only === 'defined-hosts-only') return only;
    throw badValue(switchName, only, 'annotation-only or defined-hosts-only');
  }

  lacks(what: string): void {
    this.doubt = { reason: `${what} is not in the input`, advice: 'Add it' };
  }

  /** For what an object can do without, unless it may be in the part of the input that cannot be read. */
  mayLack(what: string): void {
    if (this.inventory.incomplete) this.lacks(what);
  }

  /** Whether a value that a filter needs is still a template, and so might pass it after all. */
  cannotTell(what: string, value: string): boolean {
    if (!isUnrendered(value)) return false;
    this.doubt = { reason: `${what} "${value.slice(0, 100)}" is still a template`, advice: 'Fill it in' };
    return true;
  }
}
