import { EngineStandIn } from '../../stand-ins/docker-engine.js';
import { started } from '../../support/scratch.js';
import { OBJECTS } from '../cast.js';
import { containers } from './containers.js';

const REFUSAL = { status: 403, body: { message: 'forbidden by the socket proxy' } };

/** An engine, and an empty one for a setting that has come to name another. */
export const docker = {
  ...containers('container/'),
  isLive: true,
  faults: { forbidden: 'nothing', 'other-engine': 'another place' },
  async start() {
    const [home, other] = [
      await started(new EngineStandIn()),
      await started(new EngineStandIn({ id: 'other' })),
    ];
    return (declarers, fault) => {
      for (const id of Object.keys(OBJECTS)) home.remove(id);
      for (const declarer of declarers) home.run(declarer.id, declarer);
      // A container keeps its names while it is stopped.
      if (declarers.some(({ id }) => id === 'nas')) home.halt('nas');
      home.intercept = ({ path }) =>
        fault === 'forbidden' && path === '/containers/json' ? REFUSAL : undefined;
      for (const { requests } of [home, other]) requests.splice(0);
      return { docker: (fault === 'other-engine' ? other : home).address };
    };
  },
};
