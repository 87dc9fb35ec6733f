import { ClusterStandIn } from '../../stand-ins/cluster.js';
import { started } from '../../support/scratch.js';
import { KUBERNETES } from './objects.js';

/** What the API server refuses under each fault. */
const FORBIDDEN = { forbidden: /./, 'no-ingresses': /^ingresses/, 'no-gateways': /^gateways/ };

/** A live cluster, and an empty one for a kubeconfig that has come to point elsewhere. */
export const cluster = {
  ...KUBERNETES,
  isLive: true,
  // A run asks for each kind in a request of its own.
  share: 0.2,
  faults: {
    forbidden: 'nothing',
    'no-ingresses': (kind) => (kind === 'ingress' ? 'nothing' : 'its own part'),
    'no-gateways': (kind) => (kind === 'httproute' ? 'nothing' : 'its own part'),
    'other-cluster': 'another place',
  },
  async start() {
    const [home, other] = [await started(new ClusterStandIn()), await started(new ClusterStandIn())];
    let objects = [];
    return (declarers, fault) => {
      home.remove(...objects);
      objects = declarers.flatMap(({ manifests }) => manifests);
      home.apply(...objects);
      home.compact();
      home.forbids = ({ resource }) => Boolean(FORBIDDEN[fault]?.test(resource));
      for (const { requests } of [home, other]) requests.splice(0);
      return (fault === 'other-cluster' ? other : home).inputs;
    };
  },
};
