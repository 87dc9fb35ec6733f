import { badValue, fields, readHostName, readPart, text } from '../../../../manifests/fields.ts';
import type { Kind } from '../../subject/kind.ts';

const SOLVER_GROUP = 'nat-dns-sync';
/** cert-manager waits this long between finding the value and asking the CA to look. */
const TTL = 60;

const Spec = fields({
  type: text,
  dnsName: text,
  key: text,
  solver: fields({ dns01: fields({ cnameStrategy: text, webhook: fields({ groupName: text }) }) }),
});

/** cert-manager's DNS-01 Challenges. Whatever its state, a Challenge has its value for as long as it exists. */
export const challenge: Kind = {
  id: 'challenge',
  groups: ['acme.cert-manager.io'],
  kinds: ['challenge'],
  keep: [
    'spec.type',
    'spec.dnsName',
    'spec.key',
    'spec.solver.dns01.cnameStrategy',
    'spec.solver.dns01.webhook.groupName',
  ],
  transient: true,
  read({ object, warn }) {
    const { type, dnsName, key, solver } = readPart(object, 'spec', Spec);
    if (type.toUpperCase() !== 'DNS-01' || solver.dns01.webhook.groupName !== SOLVER_GROUP) return [];
    // Any other text could pass for a claim.
    if (!/^[\w-]{1,255}$/.test(key)) throw badValue('spec.key', key, 'a digest in base64url');
    const name = readHostName(`_acme-challenge.${readHostName(dnsName).replace(/^\*\./, '')}`);
    if (/^follow$/i.test(solver.dns01.cnameStrategy))
      warn(
        `cnameStrategy: Follow is not supported. The value goes to ${name} itself, unless that is a CNAME.`,
      );
    return [{ name, type: 'TXT', targets: [key], options: { ttl: TTL } }];
  },
};
