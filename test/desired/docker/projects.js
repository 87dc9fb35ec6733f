import { onTestFinished, vi } from 'vitest';
import { stringify } from 'yaml';
import { scratch } from '../../support/scratch.js';
import { TOOL_ENV } from '../../support/tools.js';
import { zoneWith } from './home.js';

/** A Compose file. Each service gets an image. */
export const file = (services, more) =>
  stringify({
    ...more,
    services: Object.fromEntries(
      Object.entries(services).map(([name, service]) => [name, { image: 'idle', ...service }]),
    ),
  });

/** A service with a Traefik router for one host. */
export const serving = (host, more) => ({
  labels: [`traefik.http.routers.web.rule=Host(\`${host}\`)`],
  ...more,
});

/** A Compose file with one service, which serves `NAME.example.com`. */
export const project = (name, more) => file({ [name]: serving(`${name}.example.com`, more) });

/** A checkout with these files, and a zone to sync it to. Programs are looked for in `path`. */
export async function repository(files, path = TOOL_ENV.PATH) {
  const config = '[remote "origin"]\n\turl = https://git.example/me/home\n';
  const folder = scratch({ '.git/config': config, ...files });
  vi.stubEnv('PATH', path);
  onTestFinished(() => vi.unstubAllEnvs());
  return { folder, ...(await zoneWith({ compose: folder })) };
}
