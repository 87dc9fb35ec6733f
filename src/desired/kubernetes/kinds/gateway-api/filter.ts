import { readPart, textMap } from '../../../../manifests/fields.ts';
import type { KubeObject } from '../../../../manifests/object.ts';
import type { Inventory } from '../../subject/inventory.ts';
import type { Choice } from '../../subject/kind.ts';
import type { Selector } from '../../subject/selector.ts';
import { narrowing } from '../../subject/settings.ts';
import type { Subject } from '../../subject/subject.ts';
import { GATEWAY_GROUP, idOf, type Reference } from './gateway.ts';

export interface GatewaySelection {
  names?: readonly string[];
  namespaces?: readonly string[];
  labels?: Selector;
}

/** Which Gateways are ours. One has to pass all three settings. */
export class GatewayFilter {
  readonly choice: Choice;
  private readonly names;
  private readonly namespaces;
  private readonly labels;

  constructor({ names, namespaces, labels }: GatewaySelection) {
    this.choice = {
      among: 'Gateways',
      setting: 'gateway-name',
      made: Boolean(names ?? namespaces ?? labels),
    };
    this.names = narrowing(names);
    this.namespaces = narrowing(namespaces);
    this.labels = labels;
  }

  /** Whether the subject is known to have nothing of ours on this Gateway, which may be missing from the input. */
  rulesOut(reference: Reference, gateway: KubeObject | undefined, subject: Subject): boolean {
    if (!this.names && !this.namespaces && !this.labels) return false;
    const ours = this.chosen(subject.inventory);
    if (gateway) return !this.passes(gateway);
    if (subject.cannotTell('its Gateway', `${reference.namespace}/${reference.name}`)) return true;
    if (!this.passesByName(reference)) return true;
    // The labels of a missing Gateway are unknown. It is another one only if ours is in sight, and nothing is hidden.
    // One of the same name may be ours, in a manifest that leaves its namespace to a kustomization.
    const isAnother = ours.length > 0 && ours.every(({ name }) => name !== reference.name);
    return Boolean(this.labels) && isAnother && !subject.inventory.incomplete;
  }

  private passes(gateway: KubeObject): boolean {
    return this.passesByName(gateway) && (this.labels?.(readPart(gateway, 'labels', textMap)) ?? true);
  }

  private passesByName({ namespace, name }: Reference): boolean {
    const spellings = [name, idOf({ namespace, name })].map((spelling) => spelling.toLowerCase());
    return (
      (this.names?.some((wanted) => spellings.includes(wanted)) ?? true) &&
      (this.namespaces?.includes(namespace.toLowerCase()) ?? true)
    );
  }

  /** Warns if there is none: a mistyped name would otherwise take every route away without a word. */
  private chosen(inventory: Inventory): KubeObject[] {
    return inventory.remember('chosen gateways', () => {
      const gateways = inventory.all(GATEWAY_GROUP, 'gateway');
      const ours = gateways.filter(
        (gateway) => textMap.safeParse(gateway.body.labels).success && this.passes(gateway),
      );
      if (ours.length === 0 && gateways.length > 0 && !inventory.incomplete) {
        const settings = [
          this.names && 'gateway-name',
          this.namespaces && 'gateway-namespace',
          this.labels && 'gateway-label-filter',
        ].filter(Boolean);
        inventory.warnings.add(
          `No Gateway passes ${settings.join(' and ')}. The input has ${gateways.slice(0, 10).map(idOf).join(', ')}.`,
        );
      }
      return ours;
    });
  }
}
