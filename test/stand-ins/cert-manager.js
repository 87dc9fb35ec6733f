import { challenge } from '../support/manifests.js';

const FINALIZER = 'acme.cert-manager.io/finalizer';
const isFinal = ({ status }) => ['valid', 'invalid', 'expired', 'errored'].includes(status.state);

/**
 * cert-manager's handling of one order whose webhook solver does not exist, against a real ACME server and a cluster.
 * The rules are those of its `acmeorders` and `acmechallenges` controllers and their scheduler.
 */
export class CertManager {
  #made = [];
  #remote = new Map();

  /** `version` is `1.19` or `1.20`, between which the cleaning up changed. */
  constructor(client, cluster, version = '1.20') {
    Object.assign(this, { client, cluster, version });
  }

  async request(names) {
    this.order = await this.client.createOrder({
      identifiers: names.map((value) => ({ type: 'dns', value })),
    });
    for (const { identifier, wildcard, challenges } of await this.client.getAuthorizations(this.order)) {
      const remote = challenges.find(({ type }) => type === 'dns-01');
      const key = await this.client.getChallengeKeyAuthorization(remote);
      const object = challenge(`web/tls-${this.#made.length}`, identifier.value, key, { wildcard });
      await this.cluster.apply(object);
      this.#made.push(object);
      this.#remote.set(key, remote);
    }
  }

  /** Its Challenges that still exist. */
  async challenges() {
    const found = await Promise.all(this.#made.map((object) => this.cluster.get(object)));
    return found.filter(Boolean).map((object) => ({ status: {}, ...structuredClone(object) }));
  }

  /** Goes on until it has to wait for someone else. */
  async settle() {
    for (;;) {
      const challenges = await this.challenges();
      const before = JSON.stringify(challenges);
      for (const object of challenges) {
        await this.#sync(object, challenges);
        await this.cluster.patch(object, { status: object.status }, '/status');
        await this.cluster.patch(object, { metadata: { finalizers: object.metadata.finalizers } });
      }
      if (challenges.every(({ status }) => status.state === 'valid'))
        await this.cluster.remove(...challenges.filter(({ metadata }) => !metadata.deletionTimestamp));
      if (before === JSON.stringify(await this.challenges())) return;
    }
  }

  async #sync(object, challenges) {
    const { metadata, spec, status } = object;
    if (metadata.deletionTimestamp || isFinal(object)) this.#finish(object);
    else if (!status.processing) {
      const busy = challenges.some((other) => other.status.processing && other.spec.dnsName === spec.dnsName);
      if (busy) return;
      Object.assign(status, { processing: true, state: 'pending' });
      metadata.finalizers = [FINALIZER];
    } else if (status.presented) {
      const remote = await this.client.completeChallenge(this.#remote.get(spec.key));
      status.state = await this.client.waitForValidStatus(remote).then(
        () => 'valid',
        () => 'invalid',
      );
    }
  }

  /** It gets no further wherever it asks the webhook to clean up. */
  #finish({ metadata, status }) {
    if (this.version === '1.20') {
      if (!metadata.finalizers?.includes(FINALIZER))
        Object.assign(status, { presented: false, processing: false });
    } else if (metadata.deletionTimestamp) metadata.finalizers = [];
    else if (status.processing) {
      metadata.finalizers = [FINALIZER];
      status.processing = status.presented;
    }
  }
}
