import * as z from 'zod/mini';
import { MANAGED_TYPES } from '../../../../dns/value.ts';
import {
  BadValue,
  badValue,
  fields,
  list,
  readHostName,
  readPart,
  text,
} from '../../../../manifests/fields.ts';
import { Annotations, readTtl, USUAL_PREFIXES } from '../../subject/annotations.ts';
import type { Kind, Publication } from '../../subject/kind.ts';
import { isRoutingProperty } from '../../subject/routing.ts';
import type { Subject } from '../../subject/subject.ts';
import { type Target, writtenTarget } from '../../subject/target.ts';

const Endpoint = fields({
  dnsName: text,
  recordType: text,
  recordTTL: text,
  setIdentifier: text,
  // Spaces count in a TXT record.
  targets: list(z.union([z.string(), text])),
  providerSpecific: list(fields({ name: text, value: text })),
});
const Spec = fields({ endpoints: list(Endpoint) });

const MAX_TXT_BYTES = 16_000;

export const dnsEndpoint: Kind = {
  id: 'dnsendpoint',
  groups: ['externaldns.k8s.io'],
  kinds: ['dnsendpoint'],
  label: 'crd',
  keep: ['spec.endpoints'],
  hasNoController: true,
  read: (subject) =>
    readPart(subject.object, 'spec', Spec).endpoints.map((endpoint) => readEndpoint(endpoint, subject)),
};

function readEndpoint(endpoint: z.infer<typeof Endpoint>, { annotations, warn }: Subject): Publication {
  const { dnsName, recordType, recordTTL, setIdentifier, providerSpecific } = endpoint;
  const type = recordType.toUpperCase() || undefined;
  if (type && !MANAGED_TYPES.includes(type))
    throw badValue('recordType', recordType, `one of ${MANAGED_TYPES.join(', ')}`);

  const common = annotations.options(warn, { identifier: setIdentifier, properties: providerSpecific });
  const specific = new Annotations(new Map(providerSpecific.map(({ name, value }) => [name, value])), [
    ...annotations.prefixes,
    ...USUAL_PREFIXES,
  ]);
  const others = providerSpecific.filter(({ name }) => !isRoutingProperty(name));
  return {
    name: readHostName(dnsName),
    type,
    targets: endpoint.targets.map((target) => readTarget(target, type)),
    options: {
      ...common,
      ttl: readTtl(recordTTL, warn) ?? common.ttl,
      proxied: specific.proxied() ?? common.proxied,
      properties: [...(common.properties ?? []), ...others],
    },
  };
}

function readTarget(target: string, type?: string): Target {
  if (type === 'TXT') return checkTxt(target);
  return !type || type === 'AAAA' ? writtenTarget(target.trim()) : target.trim();
}

function checkTxt(value: string): string {
  if (Buffer.byteLength(value) > MAX_TXT_BYTES)
    throw new BadValue(`a TXT value is longer than the limit of ${MAX_TXT_BYTES} bytes.`);
  if (value.includes('\ufffd'))
    throw new BadValue('a TXT value has bytes that are not UTF-8. Save the file as UTF-8.');
  // Otherwise an object could give us, or take from us, any record.
  if (/heritage=external-dns|clouddns_nat_|nat-dns-sync;tenant/.test(value)) {
    throw new BadValue('a TXT value would be read as an ownership claim.');
  }
  if (/\$\{\w+\}|\{\{.*\}\}/.test(value)) throw badValue('the TXT value', value, 'finished text');
  return value;
}
