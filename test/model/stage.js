import { Runtime } from '../../src/base/runtime.ts';
import { HttpStandIn } from '../stand-ins/http-server.js';
import { ResolverStandIn } from '../stand-ins/resolver.js';
import { BACKENDS } from '../support/backends.js';
import { BASE_ENV } from '../support/bundle.js';
import { settingsFor } from '../support/in-process.js';
import { outcomeOf } from '../support/outcome.js';
import { releasedOutcomeOf } from '../support/released-in-process.js';
import { started } from '../support/scratch.js';
import { STEP_MS, ZONE } from './cast.js';
import { inputsOf } from './inputs.js';
import { forwardableClock } from './loop.js';
import { without } from './oracle/lists.js';
import { Zone } from './oracle/zone.js';
import { SOURCES, USABLE_SOURCES } from './sources/index.js';

export const CLOUDFLARE = BACKENDS.find(({ name }) => name === 'Cloudflare');

/** These take one request for the zones, one for a zone's records, and one for all its changes. */
const WITH_FLOOR = ['cloudflare', 'route53'];

/** What the provider keys the tags of shared addresses with. */
async function secretOf(backend) {
  Object.assign(process.env, BASE_ENV, backend.env);
  const settings = settingsFor(backend.inputs);
  const provider = await settings.openProvider(new Runtime({ ...settings, backoff: 0 }));
  return (await provider.listZones())[0].secret;
}

/** A provider, the sources and a heartbeat monitor, which serve one sequence after another until the test ends. */
export class Stage {
  #serve = {};
  #beats = 0;
  #forward = forwardableClock();

  /** `backend` is an entry of `BACKENDS`. */
  static async on(backend = CLOUDFLARE) {
    const stage = new Stage();
    const beat = () => {
      stage.#beats++;
      return { body: 'OK' };
    };
    stage.backend = await backend.start({ [ZONE]: [] });
    stage.hasFloor = WITH_FLOOR.includes(backend.provider);
    stage.secret = await secretOf(stage.backend);
    stage.monitor = await started(new HttpStandIn({ handle: beat }));
    stage.resolver = await started(new ResolverStandIn([]));
    for (const name of USABLE_SOURCES) stage.#serve[name] = await SOURCES[name].start();
    return stage;
  }

  read() {
    return new Zone(this.backend.lines(), this.secret);
  }

  /** Makes the zone hold just these lines. */
  reset(lines = []) {
    const now = this.backend.lines();
    this.backend.edit({ remove: without(now, lines), add: without(lines, now) });
    // The stand-ins keep every request, which a long run has no room for.
    for (const server of [this.backend, this.monitor]) server.requests?.splice(0);
  }

  isProxied = (name) => Boolean(this.backend.zone?.at?.(name, 'CNAME')[0]?.proxied);

  /** Lets the time between two steps go by. */
  wait() {
    this.#forward(STEP_MS);
  }

  /** One run of a job: of the source, alone or as a pass of a `loop`, or of the release `version`. */
  async run(job, { version, loop } = {}) {
    const inputs = { ...inputsOf(job, this.resolver, version), 'heartbeat-url': this.monitor.url };
    for (const { source, declarers, fault } of job.readings)
      Object.assign(inputs, this.#serve[source](declarers, fault));
    const [beats, requests] = [this.#beats, this.backend.requests?.length];
    const pass = (between) =>
      version ? releasedOutcomeOf(version, this.backend, inputs) : outcomeOf(this.backend, inputs, between);
    const outcome = await (loop ? loop.run(pass) : pass());
    const heartbeat = this.#beats > beats;
    return { outcome, heartbeat, requests: this.hasFloor && this.backend.requests.length - requests };
  }
}
