import type { SettingsReader } from '../settings/reader.ts';
import type { Table } from '../settings/setting.ts';
import { boolean } from '../settings/value-types.ts';

export const MASK_SETTINGS = {
  'mask-address': {
    type: boolean,
    fallback: 'false',
    about: 'Keep addresses out of the log, the summary, the issue, notices and the status page.',
  },
} satisfies Table;

/** If the switch cannot be read, the careful side wins. */
export function masksAddresses(reader: SettingsReader<typeof MASK_SETTINGS>): boolean {
  return reader.values['mask-address'] || reader.isBad('mask-address');
}
