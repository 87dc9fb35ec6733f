import { fields, list, text } from '../../manifests/fields.ts';
import type { ObjectOutcome } from '../../manifests/reading.ts';
import type { LiveObject } from '../api/object.ts';
import { isInPlace, type Patch, type Patcher, setFinalizers, setStatus } from './patcher.ts';

const SOLVER_GROUP = 'nat-dns-sync';
const FINALIZERS = ['acme.cert-manager.io/finalizer', 'finalizer.acme.cert-manager.io'];
const FINAL_STATES = ['valid', 'invalid', 'expired', 'errored'];

const Challenge = fields({
  metadata: fields({ deletionTimestamp: text, finalizers: list(text) }),
  spec: fields({ key: text, solver: fields({ dns01: fields({ webhook: fields({ groupName: text }) }) }) }),
  status: fields({ state: text, presented: text }),
});

/** Does to a Challenge what cert-manager would do once its webhook had answered. There is no such webhook. */
export const challenge: Patcher = {
  group: 'acme.cert-manager.io',
  kind: 'challenge',
  keep: [
    'metadata.deletionTimestamp',
    'metadata.finalizers',
    'spec.key',
    'spec.solver.dns01.webhook.groupName',
    'status.state',
    'status.presented',
  ],
  consequence: 'cert-manager is kept waiting',
  awaits(object) {
    const ours = read(object);
    return Boolean(ours && (ours.isFinished ? release(object, ours).length > 0 : !ours.isPresented));
  },
  patchesFor(object, outcome) {
    const ours = read(object);
    if (ours?.isFinished) return release(object, ours);
    const isDue = ours && !ours.isPresented && isPublished(ours.key, outcome);
    return isDue ? [setStatus(object, 'presented', true)] : [];
  },
};

/** Nothing for a Challenge that another solver is to answer. */
function read(object: LiveObject) {
  const { metadata, spec, status } = Challenge.safeParse(object.body).data ?? {};
  if (!metadata || !status || spec?.solver.dns01.webhook.groupName !== SOLVER_GROUP) return undefined;
  return {
    key: spec.key,
    finalizers: metadata.finalizers,
    isPresented: status.presented === 'true',
    isFinished: Boolean(metadata.deletionTimestamp) || FINAL_STATES.includes(status.state),
  };
}

function isPublished(key: string, outcome: ObjectOutcome | undefined): boolean {
  return outcome?.records.some((record) => isInPlace(record) && record.values.includes(key)) ?? false;
}

/**
 * cert-manager would wait for ever for the webhook to clean up, and start no other Challenge for that name. Before
 * 1.20 it waits while the Challenge is presented, and since then while it has the finalizer.
 */
function release(
  object: LiveObject,
  { isPresented, finalizers }: { isPresented: boolean; finalizers: string[] },
): Patch[] {
  const others = finalizers.filter((finalizer) => !FINALIZERS.includes(finalizer));
  return [
    ...(isPresented ? [setStatus(object, 'presented', false)] : []),
    ...(others.length < finalizers.length ? [setFinalizers(finalizers, others)] : []),
  ];
}
