import type { Table } from '../../settings/setting.ts';
import { choice, matching } from '../../settings/value-types.ts';
import type { ProviderEntry } from '../contract/entry.ts';

const SETTINGS = {
  'google-project': {
    // Old projects have a domain in front: `example.com:home`.
    type: matching("a project's id, such as home-dns-123456", /^[a-z\d][a-z\d.:-]*$/i),
    about: 'The Google Cloud project that holds the zones. When unset, that of the credentials.',
  },
  'google-zone-visibility': {
    type: choice(['public', 'private']),
    about: 'Only Cloud DNS zones of this visibility. When unset, both.',
  },
} satisfies Table;

export const GOOGLE: ProviderEntry<typeof SETTINGS> = {
  id: 'google',
  settings: SETTINGS,
  telltale: 'google-project',
  read({ values }) {
    const settings = { project: values['google-project'], visibility: values['google-zone-visibility'] };
    return async (runtime) => (await import('./index.ts')).google(settings, runtime);
  },
};
