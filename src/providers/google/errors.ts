import * as z from 'zod/mini';
import { Fault } from '../../base/fault.ts';
import { Throttled } from '../../base/runtime.ts';
import { passingFailure } from '../../net/http.ts';
import { Denied } from '../cloud/denials.ts';
import type { ApiReply } from '../cloud/session.ts';
import { Refusal } from '../contract/provider.ts';

export const SERVICE = 'Cloud DNS';

const Failure = z.object({
  error: z.object({
    message: z.string(),
    errors: z.optional(z.array(z.object({ reason: z.optional(z.string()) }))),
  }),
});

/** A set is not as it was read: gone, there already, or with other values. */
const CHANGED_MEANWHILE = [404, 409, 412];

/** The error for a reply that is no success. */
export function failureOf(reply: ApiReply, task: 'read' | 'write', project: string): Error {
  const { status } = reply;
  const error = Failure.safeParse(reply.json).data?.error;
  const reason = error?.errors?.[0]?.reason ?? '';
  const words = error?.message.slice(0, 500).replace(/\.$/, '');
  const said = words
    ? `${SERVICE} said: ${words} (${reason || `HTTP ${status}`}).`
    : `${SERVICE} answered HTTP ${status}.`;

  const passing = passingFailure(SERVICE, reply, words);
  if (passing) return passing;
  if (/rateLimitExceeded$/i.test(reason)) return new Throttled(said);
  if (status === 401) return new Fault(`Google does not accept the credentials. ${said}`);
  if (reason === 'accessNotConfigured')
    return new Fault(`Turn the API on: gcloud services enable dns.googleapis.com. ${said}`);
  if (status === 403 && reason !== 'quotaExceeded') {
    const denied = `The Google credentials may not ${task === 'read' ? 'read' : 'change'} DNS records in the project ${project}. Grant them roles/dns.admin there, or the smaller role in docs/providers/google.md. ${said}`;
    return task === 'read' ? new Fault(denied) : new Denied(denied);
  }
  if (task === 'read') return new Fault(`Cannot read the project ${project}. Check google-project. ${said}`);

  // The other quotas are on one change or one set, and a smaller change may fit.
  if (reason === 'quotaExceeded' && /zone/i.test(said))
    return new Refusal('full', `The zone is full. Delete records, or ask Google for a higher quota. ${said}`);
  const raced = CHANGED_MEANWHILE.includes(status) || reason === 'cnameResourceRecordSetConflict';
  return new Refusal(raced ? 'conflict' : 'invalid', said);
}
