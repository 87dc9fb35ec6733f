export interface Target {
  path: string;
  query: URLSearchParams;
}

export const UPDATE_PATH = '/nic/update';

/**
 * ddclient adds the path to a server that already ends in it. inadyn adds the host name to a path that has no
 * place for it.
 */
const UPDATE = /^(?:\/nic\/update)+\/?([\w*-]+(?:\.[\w-]+)+)?$/i;

/** What a request asks for. Routers put their URL together from several fields, and often not quite right. */
export function targetOf(url: string): Target {
  // A client that takes us for its proxy sends the whole URL, which HTTP/1.1 has every server accept.
  const [written = '', ...rest] = url.replace(/^https?:\/\/[^/?]*/i, '').split('?');
  // ddclient adds its own query to one in its server's URL. Only the last has real values.
  const query = new URLSearchParams(rest.join('?').split(`${UPDATE_PATH}?`).at(-1));
  // UniFi sends `//nic/update` or `/\/nic/update`.
  const path = `/${written
    .split(/[/\\]+/)
    .filter(Boolean)
    .join('/')}`;

  const [isUpdate, hostname] = UPDATE.exec(path) ?? [];
  if (hostname) query.set('hostname', hostname);
  return { path: isUpdate ? UPDATE_PATH : path, query };
}
