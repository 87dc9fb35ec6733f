import type { SettingsReader } from '../../settings/reader.ts';
import type { Table } from '../../settings/setting.ts';
import { listOf, paths, valueType } from '../../settings/value-types.ts';
import { type EngineAddress, engineAddress, passwordsIn } from './engine/address.ts';

export const EVERY_ENTRY_POINT = '*';

const entryPoint = valueType('the name of an entry point, or * for all', (text) =>
  /^(?:\*|[\w.-]+)$/.test(text) ? text.toLowerCase() : undefined,
);

export const DOCKER_SETTINGS = {
  docker: {
    type: listOf(engineAddress),
    secret: passwordsIn,
    about: 'The Docker engines, or socket proxies, whose containers declare names.',
  },
  compose: {
    type: paths,
    about:
      "Compose files, and folders to search for Compose's default file names. An entry that starts with ! is left out.",
  },
  'traefik-entrypoints': {
    type: listOf(entryPoint),
    about:
      "Only the containers' routers on these entry points are published. It must be set when routers differ in theirs.",
  },
} satisfies Table;

type Reader = SettingsReader<typeof DOCKER_SETTINGS>;

export interface DockerSettings {
  engines?: readonly EngineAddress[];
  compose?: { paths: readonly string[]; variables: ReadonlyMap<string, string> };
  entryPoints?: readonly string[];
}

/** `variables` are those of `substitute`. */
export function readDocker(
  reader: Reader,
  variables: ReadonlyMap<string, string> = new Map(),
): DockerSettings | undefined {
  const { docker, compose, 'traefik-entrypoints': entryPoints } = reader.values;
  if (compose?.every((path) => path.startsWith('!')))
    reader.fault('compose', 'it only leaves paths out. Add one to read, such as ".".');
  if (docker || compose) {
    const engines = docker && [...new Map(docker.map((address) => [address.shown, address])).values()];
    return { engines, compose: compose && { paths: compose, variables }, entryPoints };
  }
  if (entryPoints && !reader.isGiven('docker') && !reader.isGiven('compose'))
    reader.fault('traefik-entrypoints', 'it applies only to containers. Set docker or compose too.');
  return undefined;
}
