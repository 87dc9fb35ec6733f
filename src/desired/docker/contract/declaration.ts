/** A name that a container asks for. */
export interface Host {
  name: string;
  hostPart?: string;
  /** Given for the name of a Traefik router. A router that lists none is on every entry point. */
  entryPoints?: readonly string[];
  /** It comes from a variable, and not from a label. */
  fromEnvironment?: boolean;
}

/** A label or a variable that may hold names, and cannot be read. */
export interface Problem {
  /** A clause. It never repeats the value, which may hold a secret. */
  reason: string;
  /** An error fails the run. A warning is for what is correct as written, and beyond us. */
  severity: 'error' | 'warning' | 'silent';
  /** The same for problems with one cause, such as a variable that has no value. It is never shown. */
  cause?: string;
  /** What looks like a name in the value. See `mentionsIn`. */
  mentions: readonly string[];
  /** Given for a Traefik router whose entry points are known. */
  entryPoints?: readonly string[];
}

/** All that is kept of a container's labels and environment. */
export interface Declaration {
  hosts: readonly Host[];
  problems: readonly Problem[];
}

export function joined(parts: readonly Partial<Declaration>[]): Declaration {
  return {
    hosts: parts.flatMap(({ hosts = [] }) => hosts),
    problems: parts.flatMap(({ problems = [] }) => problems),
  };
}

export function isEmpty({ hosts, problems }: Declaration): boolean {
  return hosts.length === 0 && problems.length === 0;
}
