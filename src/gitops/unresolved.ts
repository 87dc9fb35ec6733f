import { at, fieldsAt, listAt, textAt } from './repository/data.ts';
import { describe, kindOf, type Manifest, nameOf, namespaceOf, typeOf } from './repository/manifest.ts';
import type { Filtered } from './settings.ts';

const HAS_NAMES =
  /(?:networking\.(?:x-)?k8s\.io|istio\.io|traefik\.[\w.]+|externaldns\.k8s\.io)\/(?:Ingress$|Gateway$|\w*ListenerSet$|\w*Route|VirtualService|DNSEndpoint)/;
/** A variable, a template, a plugin's placeholder, or what SOPS leaves. */
const UNRESOLVED = /\$\{[^}]*\}|\{\{.*?\}\}|<[^<>"]+>|ENC\[/;
/** SOPS leaves keys as they are, and these show that an object has names, or leads to some. */
const TELLING_KEY =
  /"(?:host(?:s|names?)?|dnsName|routes|parentRefs|sourceRef|external-dns\.[^"]*\/hostname)":/;

const MAX_LISTED = 10;

export function mayHaveNames(manifest: Manifest): boolean {
  if (typeOf(manifest) !== 'Service') return HAS_NAMES.test(typeOf(manifest));
  return Object.keys(fieldsAt(manifest.body, 'metadata', 'annotations')).some((key) =>
    /external-dns\.|\$\{/.test(key),
  );
}

/**
 * What is not worked out in the parts that say which object this is, and whether it counts. A bad host name or
 * target is the fault of its object alone. Here, the object would quietly pass for another one, or for none.
 */
export function whatIsUnresolved(manifest: Manifest, filtered: Filtered): string | undefined {
  const { body } = manifest;
  const [labels, annotations] = [
    fieldsAt(body, 'metadata', 'labels'),
    fieldsAt(body, 'metadata', 'annotations'),
  ];
  if (!mayHaveNames(manifest)) return undefined;
  // Other keys may hold another program's templates, such as a dashboard's.
  const isRead = (key: string, by: readonly string[]) =>
    by.includes(key) || (by.length > 0 && UNRESOLVED.test(key));
  const deciding = Object.entries(annotations).filter(
    ([key]) =>
      isRead(key, filtered.annotations) ||
      /^(?:external-dns\..*\/controller|kubernetes\.io\/ingress\.class)$/.test(key),
  );
  const byLabel = [...filtered.labels, ...(kindOf(manifest) === 'Gateway' ? filtered.gatewayLabels : [])];
  const parts = {
    name: nameOf(manifest),
    namespace: namespaceOf(manifest),
    class: textAt(body, 'spec', 'ingressClassName'),
    Gateway: [at(body, 'spec', 'parentRefs'), at(body, 'spec', 'parentRef'), at(body, 'spec', 'gateways')],
    listener: listAt(body, 'spec', 'listeners').map((listener) =>
      ['name', 'protocol', 'allowedRoutes'].map((key) => at(listener, key)),
    ),
    label: Object.entries(labels).filter(([key]) => isRead(key, byLabel)),
    annotation: deciding,
  };
  for (const [part, value] of Object.entries(parts)) {
    const text = JSON.stringify(value ?? '');
    const [found] = UNRESOLVED.exec(text) ?? [];
    const variables = [...new Set(text.match(/\$\{\w+\}/g))].slice(0, MAX_LISTED);
    if (variables.length > 1)
      return `its ${part} has the variables ${variables.join(' and ')}, which have no value. Give them in substitute.`;
    if (found?.startsWith('$'))
      return `its ${part} has the variable ${found}, which has no value. Give it in substitute.`;
    if (found?.startsWith('<') && found !== '<no value>')
      return `its ${part} has the placeholder ${found.slice(0, 80)}, which has no value. Give it in substitute.`;
    if (found)
      return `its ${part} ${found === 'ENC[' ? 'is encrypted' : `has ${found.slice(0, 80)}, which we cannot work out`}.`;
  }
  return undefined;
}

/** To pass such an object by would look as if its names were gone. `followed` are the types that deploy others. */
export function whyTypeIsUnknown(manifest: Manifest, followed: readonly string[]): string | undefined {
  const { body, place } = manifest;
  const [type, kind] = [typeOf(manifest), kindOf(manifest)];
  if (followed.includes(type)) return undefined;
  if (kind.startsWith('ENC[')) {
    return TELLING_KEY.test(JSON.stringify([body.metadata, body.spec]))
      ? `${place}: an object that seems to have names is encrypted as a whole. Use variables for its secret parts.`
      : undefined;
  }
  const isMeant = (known: string) =>
    known.toLowerCase() === type.toLowerCase() || (type === kind && known.endsWith(`/${kind}`));
  return !/^[\w-]+$/.test(kind) || followed.some(isMeant)
    ? `${describe(manifest)} (${place}): its kind or its apiVersion is misspelt.`
    : undefined;
}
