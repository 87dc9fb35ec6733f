import { HOST_PART, nameOf, OBJECTS } from '../cast.js';
import { HOME_A, PREFIX_AAAA } from './objects.js';

const listing = (entry) => ({ labels: { 'nat-dns-sync.names': entry } });
const routed = (name) => ({ 'traefik.http.routers.web.rule': `Host(\`${name}\`)` });

/** What a container or a Compose service can be: its labels and variables, and the sets that the manual says it `wants`. */
const SHAPES = {
  label: { write: listing, wants: [HOME_A] },
  'host-part': { write: (name) => listing(`${name}=::${HOST_PART}`), wants: [HOME_A, PREFIX_AAAA] },
  traefik: { write: (name) => ({ labels: routed(name) }), wants: [HOME_A] },
  nginx: { write: (name) => ({ env: { VIRTUAL_HOST: name } }), wants: [HOME_A] },
  disabled: { write: (name) => ({ labels: { ...routed(name), 'nat-dns-sync.enable': 'false' } }) },
  bad: { write: (name) => listing(`${name}=oops`), unreadable: true },
};

/** What both sources of containers have in common. Their declarers are called `${prefix}${id}`. */
export const containers = (prefix) => ({
  producer: 'containers',
  shapes: Object.keys(SHAPES),
  declares: (resource) => resource.startsWith(prefix),
  describe(_, id, shapeName) {
    const { write, wants = [], unreadable } = SHAPES[shapeName];
    const name = nameOf(OBJECTS[id]);
    // Traefik's Host() takes no wildcard.
    const written = (shapeName === 'traefik' && name.startsWith('*') ? listing : write)(name);
    return {
      id,
      ...written,
      name,
      unreadable,
      resource: prefix + id,
      wants: wants.map((want) => ({ ...want, name })),
    };
  },
});
