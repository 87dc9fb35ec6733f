import { at, type Fields, fieldsAt, isFields, textAt } from '../repository/data.ts';
import { type Convention, isOff, isOn } from './block.ts';
import { GATEWAY_API } from './route.ts';

/** Traefik's chart, for its dashboard. */
export const ingressRoute: Convention = ({ fields, path }) => {
  const match = textAt(fields, 'matchRule');
  if (path.at(-2) !== 'ingressRoute' || !match.includes('Host')) return undefined;
  return { apiVersion: 'traefik.io/v1alpha1', kind: 'IngressRoute', spec: { routes: [{ match }] } };
};

/** Traefik's chart makes the Gateway that routes attach to. */
export function traefikGateway(values: Fields): Fields | undefined {
  const gateway = fieldsAt(values, 'gateway');
  if (!isOn(at(values, 'providers', 'kubernetesGateway', 'enabled')) || isOff(gateway.enabled))
    return undefined;
  const given = fieldsAt(gateway, 'listeners');
  const web = given.web === null ? null : { port: 8000, protocol: 'HTTP', ...fieldsAt(given, 'web') };
  const listeners = Object.entries({ ...given, web })
    .filter(([, listener]) => listener)
    .map(([name, listener]) => {
      const { port, protocol, hostname, namespacePolicy: policy } = fieldsAt(listener);
      return {
        name,
        port,
        protocol,
        hostname,
        allowedRoutes: { namespaces: isFields(policy) ? policy : { from: policy } },
      };
    });
  const { name, namespace, annotations, addresses } = gateway;
  const metadata = { name: name || 'traefik-gateway', namespace, annotations };
  return { apiVersion: GATEWAY_API, kind: 'Gateway', metadata, spec: { listeners, addresses } };
}
