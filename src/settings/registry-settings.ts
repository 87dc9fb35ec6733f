import type { RegistryOptions } from '../registry/registry.ts';
import type { SettingsReader } from './values.ts';

export function readRegistry(reader: SettingsReader): RegistryOptions {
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
  };
}
