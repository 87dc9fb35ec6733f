import { foldName } from '../../../../dns/name.ts';
import {
  BadValue,
  badValue,
  fields,
  list,
  readHostName,
  readPart,
  text,
} from '../../../../manifests/fields.ts';
import { type Kind, type Publication, publish } from '../../subject/kind.ts';
import type { Subject } from '../../subject/subject.ts';
import type { Target } from '../../subject/target.ts';
import { NODES, nodeAddresses } from '../node/index.ts';
import { BEHIND_HEADLESS, publishPods } from './headless.ts';
import { externalTargets, readService, SERVICES, type Service } from './spec.ts';

const TYPES = ['clusterip', 'loadbalancer', 'nodeport', 'externalname'];
const PROTOCOLS = ['tcp', 'udp', 'sctp'];

const Ports = fields({ ports: list(fields({ nodePort: text, protocol: text })) });

export interface ServiceOptions {
  /** In lower case. When unset, all. */
  types?: readonly string[];
  publishInternal: boolean;
  /** Whether the run reads the kind with this id. */
  counts(id: string): boolean;
}

/** A Service's names, and three more things that it can declare. Each of those has a claim of its own kind. */
export function serviceKinds(options: ServiceOptions): Kind[] {
  const kind = (
    id: string,
    read: (subject: Subject, service: Service) => Publication[],
    more: Partial<Kind>,
  ): Kind => ({
    id,
    label: id,
    groups: [''],
    kinds: ['service'],
    keep: SERVICES.keep,
    ...more,
    read(subject) {
      const service = readService(subject.object);
      // A type that cannot be read is a bad value, and not one that the filter leaves out.
      const isLeftOut = TYPES.includes(service.type) && options.types?.includes(service.type) === false;
      return isLeftOut ? [] : read(subject, service);
    },
  });
  const portFields = ['spec.publishNotReadyAddresses', 'spec.ports.nodePort', 'spec.ports.protocol'];
  const keep = [...SERVICES.keep, ...portFields];
  return [
    kind('service', (subject, service) => readNames(subject, service, options), { lookups: [NODES] }),
    kind('headless-service', readHeadless, { keep, lookups: BEHIND_HEADLESS }),
    kind('internal-hostname', readInternalNames, { keep, lookups: BEHIND_HEADLESS }),
    kind('nodeport-srv', readPorts, { keep }),
  ];
}

const hasOnlyClusterAddresses = ({ annotations }: Subject, { type, externalIPs }: Service) =>
  type === 'clusterip' && externalIPs.length === 0 && !annotations.get('target');

function readNames(subject: Subject, service: Service, options: ServiceOptions): Publication[] {
  noteUnlisted(subject, service, options);
  if (!hasOnlyClusterAddresses(subject, service))
    return publish(subject.names(), () => subject.annotations.targets(() => targetsOf(subject, service)));

  if (options.publishInternal && !service.isHeadless)
    return asInternal(publish(subject.names(), () => clusterAddress(service)));
  if (subject.annotations.get('hostname') && !(service.isHeadless && options.counts('headless-service'))) {
    const setting = service.isHeadless ? 'headless-service in resource-kinds' : 'publish-internal-services';
    subject.warn(
      `a ClusterIP Service needs externalIPs or a target annotation. For its addresses inside the cluster, set ${setting}.`,
    );
  }
  return [];
}

/** The names are taken as they are written: what a run does not read cannot be at fault. */
function noteUnlisted(subject: Subject, service: Service, { counts }: ServiceOptions): void {
  const { object, annotations, unlisted } = subject;
  const note = (id: string, names: readonly string[]) => {
    if (!counts(id)) for (const name of names) unlisted.set(foldName(name), id);
  };
  const hosts = annotations.list('hostname');
  note('internal-hostname', annotations.list('internal-hostname'));
  if (service.isHeadless && hasOnlyClusterAddresses(subject, service)) note('headless-service', hosts);
  if (service.type !== 'nodeport') return;
  const ofPorts = (host: string) => PROTOCOLS.map((protocol) => `_${object.name}._${protocol}.${host}`);
  note('nodeport-srv', hosts.flatMap(ofPorts));
}

function targetsOf(
  subject: Subject,
  { type, writtenType, externalName, externalIPs }: Service,
): readonly Target[] {
  if (!TYPES.includes(type)) throw badValue('spec.type', writtenType, 'a type of Service');
  if (type === 'externalname' && !externalName) throw new BadValue('spec.externalName is missing.');
  if (externalIPs.length > 0) return externalIPs;
  if (type === 'nodeport') return nodePortTargets(subject);
  return type === 'externalname' ? [externalName] : externalTargets(subject.object, subject.inventory);
}

function nodePortTargets(subject: Subject): string[] {
  const { inventory, annotations } = subject;
  const nodes = inventory.all('', 'node');
  if (nodes.length === 0) subject.mayLack('a Node');
  const access = annotations.get('access')?.toLowerCase();
  return inventory.remember(`nodes ${access}`, () => nodeAddresses(nodes, access));
}

const clusterAddress = ({ clusterIP }: Service) => (clusterIP ? [clusterIP] : []);

const asInternal = (publications: readonly Publication[]): Publication[] =>
  publications.map((publication) => ({ ...publication, internal: true, since: 3 }));

function readHeadless(subject: Subject, service: Service): Publication[] {
  return service.isHeadless && hasOnlyClusterAddresses(subject, service)
    ? publishPods(subject, subject.names())
    : [];
}

function readInternalNames(subject: Subject, service: Service): Publication[] {
  const { annotations } = subject;
  const names = subject.annotatedNames('internal-hostname');
  if (service.isHeadless && !annotations.get('target')) return asInternal(publishPods(subject, names));
  const own = () =>
    ['clusterip', 'loadbalancer'].includes(service.type)
      ? clusterAddress(service)
      : targetsOf(subject, service);
  return asInternal(publish(names, () => annotations.targets(own)));
}

/** An SRV record for each port of a NodePort Service, with the name, priority and weight that external-dns gives it. */
function readPorts(subject: Subject, { type }: Service): Publication[] {
  const { object, annotations } = subject;
  if (type !== 'nodeport' || annotations.get('target')) return [];
  const ports = readPart(object, 'spec', Ports).ports.filter(({ nodePort }) => nodePort && nodePort !== '0');
  const hosts = subject.names().filter((name) => !name.startsWith('*'));
  return hosts.flatMap((host) =>
    ports.map(({ nodePort, protocol }) => ({
      name: readHostName(`_${object.name}._${protocol || 'tcp'}.${host}`),
      type: 'SRV',
      targets: [`0 50 ${nodePort} ${host}.`],
    })),
  );
}
