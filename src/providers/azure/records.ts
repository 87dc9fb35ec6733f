import * as z from 'zod/mini';
import { foldName } from '../../dns/name.ts';
import { DEFAULT_TTL, type RecordSet, type SetId, type Zone } from '../../dns/record.ts';
import { splitTxt } from '../../dns/txt.ts';
import { caaFields, joinCaa, mxFields, readValue, srvFields } from '../../dns/value.ts';
import type { Stored } from '../contract/stored.ts';
import type { ApiSet, Properties } from './api.ts';

export interface AzureRecord extends Stored {
  /** The record as it is stored. One that stays is sent back so. */
  source?: unknown;
}

/** How the API spells the records of one type. */
interface Format {
  field: string;
  /** Gives nothing for a record of another shape. */
  read(record: unknown): string | undefined;
  write(value: string): object;
}

function format<Shape extends z.core.$ZodShape>(
  field: string,
  shape: Shape,
  toText: (record: z.infer<z.ZodMiniObject<Shape>>) => string,
  write: (value: string) => z.infer<z.ZodMiniObject<Shape>>,
): Format {
  const schema = z.object(shape);
  const read = (record: unknown) => {
    const { data } = schema.safeParse(record);
    return data && toText(data);
  };
  return { field, read, write };
}

/** A type whose record is one text. */
function plain(field: string, key: string): Format {
  return format(
    field,
    { [key]: z.string() },
    (record) => record[key] ?? '',
    (value) => ({ [key]: value }),
  );
}

const FORMATS: Partial<Record<string, Format>> = {
  A: plain('ARecords', 'ipv4Address'),
  AAAA: plain('AAAARecords', 'ipv6Address'),
  CNAME: plain('CNAMERecord', 'cname'),
  NS: plain('NSRecords', 'nsdname'),
  MX: format(
    'MXRecords',
    { preference: z.number(), exchange: z.string() },
    ({ preference, exchange }) => `${preference} ${exchange}`,
    mxFields,
  ),
  SRV: format(
    'SRVRecords',
    { priority: z.number(), weight: z.number(), port: z.number(), target: z.string() },
    ({ priority, weight, port, target }) => `${priority} ${weight} ${port} ${target}`,
    srvFields,
  ),
  CAA: format('caaRecords', { flags: z.number(), tag: z.string(), value: z.string() }, joinCaa, caaFields),
  // Azure needs no quotes, but external-dns stores its claims with them. `readValue` takes them off.
  TXT: format(
    'TXTRecords',
    { value: z.array(z.string()) },
    ({ value }) => value.join(''),
    (text) => ({ value: splitTxt(text).map(String) }),
  ),
};

export function idOf({ name, type }: ApiSet, zone: Zone): SetId {
  return {
    name: name === '@' ? zone.name : foldName(`${name}.${zone.name}`),
    type: type.slice(type.lastIndexOf('/') + 1).toUpperCase(),
  };
}

export function relativeName(name: string, zone: Zone): string {
  return name === zone.name ? '@' : name.slice(0, -zone.name.length - 1);
}

/** Azure allows a set without records. It answers nobody, so it gives none here. */
export function toRecords(set: ApiSet, zone: Zone): AzureRecord[] {
  const { name, type } = idOf(set, zone);
  const { TTL: ttl, targetResource } = set.properties;
  const target = targetResource?.id;
  if (target) {
    const alias = target.toLowerCase().startsWith(`${zone.id.toLowerCase()}/`)
      ? 'points at a set in the same zone: add an alias A that points there too'
      : 'points at Azure and not at the home network';
    return [{ name, type, ttl, value: `ALIAS ${target.split('/').pop()}`, locked: 'is an alias', alias }];
  }

  const unread = [{ name, type, ttl, value: 'NOT READ', locked: 'has a form that is not supported' }];
  const format = FORMATS[type];
  if (!format) return unread;
  const content = set.properties[format.field];
  const sources = type === 'CNAME' ? [content].filter(Boolean) : content;
  if (!Array.isArray(sources)) return unread;
  const records: AzureRecord[] = [];
  for (const source of sources) {
    const text = format.read(source);
    if (text === undefined) return unread;
    records.push({ name, type, ttl, source, value: readValue(type, text) });
  }
  return records;
}

/** A PUT replaces the whole set, so the metadata and the records that stay are sent again as they were. */
export function toProperties(
  after: RecordSet,
  records: readonly AzureRecord[],
  former?: Properties,
): Properties {
  const format = FORMATS[after.type];
  if (!format) throw new Error(`${after.type} records cannot be written`);
  const sources = after.values.flatMap((value) => {
    const kept = records.filter((record) => record.value === value).map(({ source }) => source);
    return kept.length > 0 ? kept : [format.write(value)];
  });
  return {
    TTL: after.ttl ?? former?.TTL ?? DEFAULT_TTL,
    metadata: former?.metadata,
    [format.field]: after.type === 'CNAME' ? sources[0] : sources,
  };
}
