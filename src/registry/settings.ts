import { parseFullName } from '../dns/name.ts';
import type { SettingsReader } from '../settings/reader.ts';
import type { Table } from '../settings/setting.ts';
import { boolean, choice, listOf, matching, splitPairs, valueType } from '../settings/value-types.ts';
import type { Owner } from './claim.ts';
import { TYPE_PLACEHOLDER } from './external-dns-names.ts';
import { tenantId } from './nat-helper.ts';
import type { RegistryOptions } from './registry.ts';

const tenant = valueType('one line of up to 200 characters', (text) =>
  /^\P{Cc}{1,200}$/u.test(text) ? tenantId(text) : undefined,
);

// external-dns cuts a claim at its commas and equals signs, and has no way to escape them.
const ownerId = matching('up to 200 characters without commas, quotes or =', /^[^\p{Cc},="\\]{1,200}$/u);

const owner = valueType('nat-helper:<tenant> or external-dns:<owner>', (text): Owner | undefined => {
  const [, written = '', id = ''] = /^([^:]+):(.+)$/.exec(text) ?? [];
  const format = written.toLowerCase();
  if (format === 'nat-helper') return { format, id: tenantId(id) };
  return format === 'external-dns' ? { format, id } : undefined;
});

const affix = valueType(`letters, digits, hyphens, underscores, dots and ${TYPE_PLACEHOLDER}`, (text) => {
  const lower = text.toLowerCase();
  return /^[\w.-]{1,100}$/.test(lower.replaceAll(TYPE_PLACEHOLDER, 'a')) && !text.includes('..')
    ? lower
    : undefined;
});

const label = valueType('one DNS label', (text) =>
  /^[\w-]{1,63}$/.test(text) ? text.toLowerCase() : undefined,
);

const aesKey = valueType('32 bytes, plain or in base64', (text) =>
  [Buffer.from(text), Buffer.from(/^[\w+/-]{43}=?$/.test(text) ? text : '', 'base64')].find(
    (key) => key.length === 32,
  ),
);

// People paste their `names` here, host parts and all.
const adopted = valueType('a full DNS name such as nas.example.com', (text) =>
  parseFullName(text.replace(/=.*/, '')),
);

export const REGISTRY_SETTINGS = {
  registry: {
    type: choice(['nat-helper', 'external-dns']),
    fallback: 'nat-helper',
    about:
      'The format of our claims. nat-helper covers A records and prefix AAAA records. Other types need external-dns.',
  },
  'registry-tenant': { type: tenant, fallback: 'default', about: 'Our name in nat-helper claims.' },
  'txt-owner-id': {
    type: ownerId,
    about: 'Our name in external-dns claims. Never that of a running external-dns.',
  },
  'txt-prefix': { type: affix, about: 'Stands before the name of an external-dns claim.' },
  'txt-suffix': { type: affix, about: 'Stands behind the first label of an external-dns claim.' },
  'txt-wildcard-replacement': {
    type: label,
    about: "Stands for the star in the name of a wildcard's claim.",
  },
  'txt-encrypt-aes-key': {
    type: aesKey,
    secret: true,
    about: 'Encrypts and decrypts external-dns claims.',
  },
  'migrate-from': { type: listOf(owner), about: "Take over these owners' records." },
  adopt: {
    type: listOf(adopted, splitPairs),
    about: "Claim these names' unclaimed A and AAAA records, where we want one.",
  },
  share: {
    type: boolean,
    fallback: 'false',
    about: 'Own A and AAAA sets together with other owners that share.',
  },
} satisfies Table;

export function readRegistry(reader: SettingsReader<typeof REGISTRY_SETTINGS>): RegistryOptions {
  const { values } = reader;
  const { registry: format, 'txt-prefix': prefix = '', 'txt-suffix': suffix = '' } = values;
  if (prefix && suffix) reader.fault('txt-suffix', 'txt-prefix is set too. Give only one of them.');
  if (prefix.startsWith('.')) reader.fault('txt-prefix', 'a name cannot start with a dot. Remove it.');
  if (suffix.endsWith('.')) reader.fault('txt-suffix', 'a dot follows it in any case. Remove its final dot.');
  // Otherwise the run would go on as the tenant "default", and might take over another job's records.
  if (reader.isGiven('txt-owner-id') && !reader.isGiven('registry')) {
    reader.fault(
      'txt-owner-id',
      'it has no effect in the default registry. Set registry to external-dns, or remove it.',
    );
  }

  const id =
    format === 'nat-helper'
      ? values['registry-tenant']
      : reader.require(
          'txt-owner-id',
          "The external-dns registry needs one, and it has no default: with a running external-dns's id, each would delete the other's records.",
        );
  return {
    self: { format, id: id ?? '' },
    former: values['migrate-from'] ?? [],
    naming: { prefix, suffix, wildcard: values['txt-wildcard-replacement'] ?? '' },
    key: values['txt-encrypt-aes-key'],
    share: values.share,
    adopt: new Set(values.adopt),
  };
}
