import { Fault } from '../../base/fault.ts';
import { clean } from '../../settings/reader.ts';
import { secureUrl } from '../../settings/value-types.ts';

/** An environment variable without the spaces and line ends that a pasted value brings. Empty counts as unset. */
export function variable(name: string): string | undefined {
  return clean(process.env[name]) || undefined;
}

/** The address of an API, with a final slash. The access token goes there, so it must be HTTPS. */
export function endpointFrom(name: string, fallback: string): URL {
  const url = secureUrl.parse(variable(name) ?? fallback);
  if (!url) throw new Fault(`${name} is not valid. Give ${secureUrl.accepts}, such as ${fallback}.`);
  url.pathname = url.pathname.replace(/\/?$/, '/');
  return url;
}
