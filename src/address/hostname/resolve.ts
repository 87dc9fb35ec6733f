import { codeOf, Fault, messageOf } from '../../base/fault.ts';
import { type Runtime, Transient } from '../../base/runtime.ts';
import type { Family } from '../contract/family.ts';
import { askServer, MAX_ALIASES, type Reply } from './server.ts';

export interface Question {
  hostname: string;
  servers: readonly string[];
  family: Family;
  /** Collects the names that the hostname leads to. */
  aliases: Set<string>;
  /** Is told which server gave the addresses. */
  answeredBy(server: string): void;
}

const SECONDS_PER_SERVER = 4;

/** One try at a name's addresses. Each name on the way may be known to another of the servers. */
export async function resolve(question: Question, runtime: Runtime): Promise<string[]> {
  let name = question.hostname;
  let { servers } = question;
  for (let steps = 0; steps <= MAX_ALIASES; steps++) {
    const { server, addresses, aliases } = await askInTurn(name, { ...question, servers }, runtime);
    for (const alias of aliases) question.aliases.add(alias);
    question.answeredBy(server);
    if (addresses.length > 0) return addresses.flatMap((address) => question.family.parse(address) ?? []);
    name = aliases.at(-1) ?? name;
    // Those before it may be silent, and need not be waited for again.
    servers = [...new Set([server, ...servers])];
  }
  throw new Fault(cannotResolve(question, name, ['its CNAME records form a loop']));
}

async function askInTurn(name: string, question: Question, runtime: Runtime) {
  const { servers, family } = question;
  const failures: string[] = [];
  let mayPass = false;
  for (const server of servers) {
    try {
      const reply = await runtime.request('it', { atMost: SECONDS_PER_SERVER }, (signal) =>
        ask(server, name, family, signal),
      );
      return { ...reply, server };
    } catch (error) {
      runtime.check();
      const answer = finalAnswer(codeOf(error), server, family);
      // The server that could not answer may be the only one that knows the name.
      mayPass ||= answer === undefined;
      failures.push(`${server}: ${answer ?? passingTrouble(error)}`);
    }
  }
  throw new (mayPass ? Transient : Fault)(cannotResolve(question, name, failures));
}

async function ask(server: string, name: string, family: Family, signal: AbortSignal): Promise<Reply> {
  return server === 'system'
    ? (await import('./system.ts')).askSystem(name, family, signal)
    : askServer(server, name, family, signal);
}

/** Words for an answer that asking again will not change. */
function finalAnswer(code: string | undefined, server: string, { recordType }: Family): string | undefined {
  switch (code) {
    case 'ENOTFOUND':
      // The system's resolver does not tell the two apart.
      return `the name does not exist${server === 'system' ? `, or has no ${recordType} record` : ''}`;
    case 'ENODATA':
      return `the name has no ${recordType} record`;
    case 'EREFUSED':
      return 'the server refused the query';
    default:
      return undefined;
  }
}

function passingTrouble(error: unknown): string {
  const code = codeOf(error);
  if (code === 'ECONNREFUSED') return 'no DNS server can be reached there';
  return code ?? messageOf(error).replace(/\.$/, '');
}

function cannotResolve({ hostname, family }: Question, name: string, failures: readonly string[]): string {
  const subject = name === hostname ? hostname : `${hostname}, an alias of ${name}`;
  return `Cannot resolve ${subject} (${failures.join('; ')}). Check ${family.id}-hostname and ipv4-hostname-dns-servers.`;
}
