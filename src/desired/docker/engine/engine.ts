import pLimit from 'p-limit';
import { explain } from '../../../base/fault.ts';
import type { Runtime } from '../../../base/runtime.ts';
import { parseJson } from '../../../net/http.ts';
import { type Declaration, isEmpty, joined, type Problem } from '../contract/declaration.ts';
import { resourceOf, tagOf } from '../contract/source.ts';
import { readDeclaration, VARIABLES } from '../labels/index.ts';
import type { EngineAddress } from './address.ts';
import { type Client, refusal } from './client.ts';
import { Details, Info, type Listed, Listing } from './replies.ts';

/** A container that bears on names. */
export interface Found extends Declaration {
  resource: string;
}

const PARALLEL = 8;

/** Reads one engine. In the loop, it lasts from one pass to the next. */
export class Engine {
  /** By a container's id. Labels and environment never change, so each container is inspected once. */
  private declarations = new Map<string, Declaration>();

  constructor(readonly address: EngineAddress) {}

  /**
   * Tells this engine from others in a claim. Its address cannot: every machine has a /var/run/docker.sock, and
   * would delete the names of the others. A socket proxy may leave us nothing better.
   */
  async identify(client: Client): Promise<string> {
    const reply = await client.get('info');
    const info = reply.status === 200 ? Info.safeParse(parseJson(reply.body)).data : undefined;
    if (!info) return tagOf(this.address.shown);
    // Podman makes up a new id for each reply. Copies of one virtual machine share theirs.
    return tagOf([client.isPodman ? '' : info.ID, info.Name, info.DockerRootDir].join(' '));
  }

  /** Those that bear on names, whether they run or not. */
  async containers(client: Client, runtime: Runtime): Promise<Found[]> {
    const reply = await client.get('containers/json?all=true');
    const listing = reply.status === 200 ? Listing.safeParse(parseJson(reply.body)).data : undefined;
    if (!listing) throw refusal('list the containers', reply);

    const earlier = this.declarations;
    const known = new Map<string, Declaration>();
    const found = await pLimit(PARALLEL).map(listing, async (listed): Promise<Found> => {
      const resource = resourceFor(listed);
      const declaration = earlier.get(listed.Id) ?? (await inspect(listed, client, runtime));
      if ('unseen' in declaration) {
        const fromLabels = await readDeclaration(listed.Labels, new Map());
        return { resource, ...joined([fromLabels, { problems: [declaration.unseen] }]) };
      }
      known.set(listed.Id, declaration);
      return { resource, ...declaration };
    });
    this.declarations = known;
    return found.filter((container) => !isEmpty(container));
  }
}

/** The list has the labels. Only this request gives the environment. */
async function inspect(
  { Id, Labels }: Listed,
  client: Client,
  runtime: Runtime,
): Promise<Declaration | { unseen: Problem }> {
  try {
    const reply = await client.get(`containers/${Id}/json`);
    if (reply.status === 404)
      return { unseen: { reason: 'it was removed while it was read', severity: 'silent', mentions: [] } };
    const details = reply.status === 200 ? Details.safeParse(parseJson(reply.body)).data : undefined;
    if (!details) throw refusal('inspect it', reply);
    const environment = details.Config.Env.flatMap((line) => {
      const variable = VARIABLES.find((name) => line.startsWith(`${name}=`));
      return variable ? [[variable, line.slice(variable.length + 1)] as const] : [];
    });
    return await readDeclaration(Labels, new Map(environment));
  } catch (error) {
    // Once the time is up, one message does for all.
    runtime.check();
    const reason = `its environment cannot be read. ${explain(error).replace(/\.$/, '')}`;
    return { unseen: { reason, severity: 'error', mentions: [] } };
  }
}

/** A service's containers change their names when they are replaced, so it is the service that declares. */
function resourceFor({ Id, Names, Labels }: Listed): string {
  const [project, service] = ['project', 'service'].map((part) => Labels.get(`com.docker.compose.${part}`));
  if (project && service) return resourceOf('container', project, service);
  // A link adds a name such as /web/db.
  const name = Names.map((path) => path.replace(/^\//, '')).find((path) => !path.includes('/'));
  return resourceOf('container', Labels.get('com.docker.swarm.service.name') || name || Id.slice(0, 12));
}
