import { badValue, readHostName, readPart, textMap } from '../../../manifests/fields.ts';
import type { KubeObject } from '../../../manifests/object.ts';
import { isUnrendered } from '../../../manifests/unrendered.ts';
import { Annotations } from './annotations.ts';
import type { Cluster } from './cluster.ts';
import type { Filters } from './settings.ts';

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

  constructor(
    readonly object: KubeObject,
    readonly cluster: Cluster,
    readonly settings: Filters,
  ) {
    this.annotations = Annotations.of(object);
    this.labels = readPart(object, 'labels', textMap);
  }

  passesFilters(): boolean {
    const { annotations, labels } = this.settings;
    const controller = this.annotations.get('controller') ?? 'dns-controller';
    return (
      controller === 'dns-controller' &&
      (annotations?.(this.annotations.all) ?? true) &&
      (labels?.(this.labels) ?? true)
    );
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
    const templated = () =>
      this.settings.template?.({ ...this.object, labels: this.labels, annotations: this.annotations.all });
    return [...new Set((written.length > 0 ? written : (templated() ?? [])).map(readHostName))];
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
    if (this.cluster.incomplete) this.lacks(what);
  }

  /** Whether a value that a filter needs is still a template, and so might pass it after all. */
  cannotTell(what: string, value: string): boolean {
    if (!isUnrendered(value)) return false;
    this.doubt = { reason: `${what} "${value.slice(0, 100)}" is still a template`, advice: 'Fill it in' };
    return true;
  }
}
