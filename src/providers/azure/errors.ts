import * as z from 'zod/mini';
import { Fault } from '../../base/fault.ts';
import { Throttled } from '../../base/runtime.ts';
import { passingFailure } from '../../net/http.ts';
import { Denied } from '../cloud/denials.ts';
import type { ApiReply } from '../cloud/session.ts';
import { Refusal } from '../contract/provider.ts';

export const SERVICE = 'Azure DNS';
export const GRANT_ROLE =
  "Grant them DNS Zone Contributor on the zone's resource group, or the smaller role in docs/providers/azure.md.";

const Words = z.object({ code: z.string(), message: z.string() });
/** The DNS service answers with the bare form, and the Resource Manager in front of it wraps its own errors. */
const Wrapped = z.object({ error: Words });

/** The error for a reply that is no success. */
export function failureOf(reply: ApiReply, task: 'read' | 'write'): Error {
  const { status, json } = reply;
  const error = Wrapped.safeParse(json).data?.error ?? Words.safeParse(json).data;
  const words = error?.message.slice(0, 600).replace(/\.$/, '');
  const said = error ? `Azure said: ${words} (${error.code}).` : `${SERVICE} answered HTTP ${status}.`;

  const passing = passingFailure(SERVICE, reply, words);
  if (passing) return passing;
  // Azure has not begun this write, because an earlier one to the same set is still under way.
  if (status === 409 && said.includes('Another operation is pending')) return new Throttled(said);
  if (status === 401) return new Fault(`Azure does not accept the credentials. ${said}`);
  if (task === 'read') {
    return new Fault(
      status === 403
        ? `The Azure credentials may not read the zones. ${GRANT_ROLE} ${said}`
        : `Check azure-subscription-id and azure-resource-group. ${said}`,
    );
  }
  // Azure's own sentence is left out: it is long, and differs for every set.
  if (error?.code === 'AuthorizationFailed') {
    const action = /action '([^']+)'/.exec(said)?.[1] ?? 'the permission for this change';
    return new Denied(`The Azure credentials lack ${action}. ${GRANT_ROLE}`);
  }
  // A lock has the status of a conflict, and does not pass.
  const raced = [404, 409, 412].includes(status) && error?.code !== 'ScopeLocked';
  return new Refusal(raced ? 'conflict' : 'invalid', said);
}
