import type { RecordSet } from '../../../dns/record.ts';
import { badValue } from '../../../manifests/fields.ts';
import { isUnrendered } from '../../../manifests/unrendered.ts';
import { boolean } from '../../../settings/value-types.ts';

const MULTI_VALUE = 'multi-value-answer';

/** The parts of a routing policy: `aws-<part>` as an annotation, and `aws/<part>` in a DNSEndpoint. */
const PARTS = [
  'weight',
  'region',
  'failover',
  'geolocation-continent-code',
  'geolocation-country-code',
  'geolocation-subdivision-code',
  'geoproximity-region',
  'geoproximity-local-zone-group',
  'geoproximity-coordinates',
  'geoproximity-bias',
  MULTI_VALUE,
  'health-check-id',
];

export function isRoutingProperty(name: string): boolean {
  return PARTS.some((part) => name === `aws/${part}`);
}

/** Passes the values on as they are written. What they may be is for the provider to say. */
export function readRouting(
  identifier: string | undefined,
  find: (part: string) => string | undefined,
): Pick<RecordSet, 'identifier' | 'routing'> {
  if (identifier && (!/^\P{Cc}{1,128}$/u.test(identifier) || /\$\{|\{\{/.test(identifier)))
    throw badValue('the set identifier', identifier, 'finished text of up to 128 characters');

  const parts = PARTS.flatMap((part) => {
    const value = readValue(part, find(part));
    return value === undefined ? [] : [[`aws/${part}`, value]];
  });
  return { identifier, routing: parts.length > 0 ? Object.fromEntries(parts) : undefined };
}

function readValue(part: string, written?: string): string | undefined {
  // It has no value of its own: it is there, or it is not.
  if (part === MULTI_VALUE) return written === undefined || boolean.parse(written) === false ? undefined : '';
  if (written && isUnrendered(written)) throw badValue(`aws-${part}`, written, 'finished text');
  return written || undefined;
}
