import { Fault } from '../../../base/fault.ts';
import { type Declaration, joined } from '../contract/declaration.ts';
import { type Pairs, problemInSwitch, readHosts, unreadable, withheld } from './values.ts';

/** The only variables that are looked at. The others may be secrets, and are dropped at once. */
export const VARIABLES = ['VIRTUAL_HOST', 'VIRTUAL_HOST_MULTIPORTS', 'NETWORK_ACCESS'];

/** The names that nginx-proxy serves to the internet. */
export async function nginxProxyNames(environment: Pairs): Promise<Declaration> {
  const access = environment.get('NETWORK_ACCESS') ?? '';
  const word = access.replace(/[\s"']/g, '').toLowerCase();
  if (word === 'internal') return joined([]);
  const declared = joined([
    readList('VIRTUAL_HOST', splitHosts(environment.get('VIRTUAL_HOST') ?? '')),
    await readMultiports(environment.get('VIRTUAL_HOST_MULTIPORTS') ?? ''),
  ]);
  // nginx-proxy takes any other word for external, but it is more likely a slip for internal.
  return word === '' || word === 'external'
    ? declared
    : withheld(declared, problemInSwitch('NETWORK_ACCESS', access, 'is not internal or external'));
}

/** A regular expression may have a comma in its braces. `--env-file` leaves quotes in a value. */
function splitHosts(list: string): string[] {
  return list.match(/~(?:\{[\d,]*\}|[^\s,])*|[^\s,"']+/g) ?? [];
}

function readList(variable: string, hosts: readonly string[]): Declaration {
  const plain = hosts.filter((host) => !host.startsWith('~'));
  return readHosts(variable, plain, { fromEnvironment: true });
}

async function readMultiports(value: string): Promise<Partial<Declaration>> {
  if (value.trim() === '') return {};
  const { parseFields } = await import('../../../gitops/repository/data.ts');
  try {
    return readList('VIRTUAL_HOST_MULTIPORTS', Object.keys(parseFields(value, '')));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    return unreadable('VIRTUAL_HOST_MULTIPORTS', value, 'is not a YAML or JSON mapping of host names');
  }
}
