import type { Table } from '../../settings/setting.ts';
import { matching } from '../../settings/value-types.ts';
import { variable } from '../cloud/variables.ts';
import type { ProviderEntry } from '../contract/entry.ts';

const subscriptionId = matching(
  "a subscription's id, as az account show prints it",
  /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i,
);

const SETTINGS = {
  'azure-subscription-id': {
    type: subscriptionId,
    about: 'The Azure subscription that holds the zones. When unset, AZURE_SUBSCRIPTION_ID.',
  },
  'azure-resource-group': {
    type: matching("a resource group's name", /^[\p{L}\p{N}_().-]{1,90}(?<!\.)$/u),
    about: 'Only zones in this resource group. When unset, those of all groups.',
  },
} satisfies Table;

export const AZURE: ProviderEntry<typeof SETTINGS> = {
  id: 'azure',
  settings: SETTINGS,
  telltale: 'azure-subscription-id',
  secretVariables: ['AZURE_CLIENT_SECRET', 'AZURE_CLIENT_CERTIFICATE_PASSWORD'],
  read(reader) {
    if (reader.isBad('azure-subscription-id')) return undefined;
    const given = reader.values['azure-subscription-id'] ?? variable('AZURE_SUBSCRIPTION_ID');
    const subscription = given && subscriptionId.parse(given);
    if (!subscription) {
      const problem = given ? 'not set, and AZURE_SUBSCRIPTION_ID is not valid' : 'not set';
      return reader.fault('azure-subscription-id', `${problem}. Give ${subscriptionId.accepts}.`);
    }
    const settings = { subscription, resourceGroup: reader.values['azure-resource-group'] };
    return async (runtime) => (await import('./index.ts')).azure(settings, runtime);
  },
};
