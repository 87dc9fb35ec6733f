import { stringify } from 'yaml';
import { scratchFile } from './scratch.js';

/** An object with external-dns annotations, which are given without their prefix. */
export function object(apiVersion, kind, id, { annotations = {}, labels, ...rest } = {}) {
  const [name, namespace] = id.split('/').reverse();
  const prefixed = Object.entries(annotations).map(([key, value]) => [
    key.includes('/') ? key : `external-dns.kubernetes.io/${key}`,
    value,
  ]);
  return {
    apiVersion,
    kind,
    metadata: { name, namespace, labels, annotations: Object.fromEntries(prefixed) },
    ...rest,
  };
}

export const loadBalancer = (...targets) => ({
  loadBalancer: {
    ingress: targets.map((target) => (/^[\d.]+$|:/.test(target) ? { ip: target } : { hostname: target })),
  },
});

export function ingress(id, host, { targets = [], spec, ...rest } = {}) {
  return object('networking.k8s.io/v1', 'Ingress', id, {
    spec: { rules: [{ host }], ...spec },
    status: loadBalancer(...targets),
    ...rest,
  });
}

export function dnsEndpoint(id, ...endpoints) {
  const toEndpoint = ([dnsName, recordType, ...targets]) => ({ dnsName, recordType, targets });
  const spec = {
    endpoints: endpoints.map((endpoint) => (Array.isArray(endpoint) ? toEndpoint(endpoint) : endpoint)),
  };
  return object('externaldns.k8s.io/v1alpha1', 'DNSEndpoint', id, { spec });
}

export const CONFIG_MAP = object('v1', 'ConfigMap', 'settings');

export const toYaml = (objects) => objects.map((item) => stringify(item)).join('---\n');

/** The path of a file with these objects. */
export const manifest = (...objects) => scratchFile('objects.yaml', toYaml(objects));
