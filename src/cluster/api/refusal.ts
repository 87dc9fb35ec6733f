import { Fault } from '../../base/fault.ts';
import { fields, text } from '../../manifests/fields.ts';
import { parseJson } from '../../net/json.ts';

/** The API server said no, and would say so again. */
export class Refused extends Fault {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

export function isRefused(error: unknown, ...statuses: number[]): error is Refused {
  return error instanceof Refused && statuses.includes(error.status);
}

const Status = fields({ message: text });

/** The message of a Status, without its full stop. A proxy's page has none. */
export function wordsIn(body: Buffer): string {
  const message = Status.safeParse(parseJson(body)).data?.message ?? '';
  return message.replace(/\s+/g, ' ').slice(0, 400).replace(/\.$/, '');
}

/** What an RBAC rule grants. Without a namespace, it is for the whole cluster. */
export interface Permission {
  group: string;
  /** In the plural, and perhaps with `/status`. */
  resource: string;
  verbs: readonly string[];
  namespace?: string;
}

/** Gives a 403 the rule that would end it, and any other error back as it is. `otherWay` is a clause. */
export function withRule(error: unknown, permission: Permission, otherWay?: string): unknown {
  const { group, resource, verbs, namespace } = permission;
  if (!isRefused(error, 403)) return error;
  const [, account = 'The account'] = /User ("[^"]+") cannot/.exec(error.message) ?? [];
  const [where, role] = namespace ? [` in ${namespace}`, 'a Role there'] : ['', 'its ClusterRole'];
  const rule = `{ apiGroups: ["${group}"], resources: [${resource}], verbs: [${verbs.join(', ')}] }`;
  return new Refused(
    `${account} may not ${verbs.join(' and ')} ${resource}${where}. ${otherWay ? `${otherWay}, or add` : 'Add'} to ${role}: ${rule}`,
    403,
  );
}
