import { Fault } from '../../../base/fault.ts';
import type { ValueType } from '../../../settings/value-types.ts';

/** Where an engine, or a socket proxy in front of one, answers. */
export interface EngineAddress {
  /** As messages show it: without a user or a password. */
  shown: string;
  url: URL;
  socketPath?: string;
}

const [PLAIN_PORT, TLS_PORT] = ['2375', '2376'];

export const engineAddress: ValueType<EngineAddress> = {
  accepts: 'an address such as unix:///var/run/docker.sock, tcp://host:2375 or https://host',
  quiet: true,
  parse(text) {
    const [, socketPath] = /^(?:unix:(?:\/\/)?)?(\/[^/].*)$/i.exec(text) ?? [];
    if (socketPath) return { shown: `unix://${socketPath}`, url: new URL('http://docker/'), socketPath };
    if (/^unix:/i.test(text)) throw new Fault('the path of a socket begins with a third slash');
    if (/^ssh:/i.test(text))
      throw new Fault('ssh:// is not supported. Forward the socket with ssh -L, or use a socket proxy');
    if (!/^(?:tcp|https?):\/\/[^/]/i.test(text) || !URL.canParse(text)) return undefined;
    const written = new URL(text);
    const url = written.protocol === 'tcp:' ? fromTcp(written) : written;
    if (!url) return undefined;
    url.pathname = url.pathname.replace(/\/?$/, '/');
    return { shown: `${written.protocol}//${url.host}${url.pathname.slice(0, -1)}`, url };
  },
};

/** As for Docker's own client, `DOCKER_TLS_VERIFY` turns TLS on. */
function fromTcp(written: URL): URL | undefined {
  const hasTls = Boolean(process.env.DOCKER_TLS_VERIFY) || written.port === TLS_PORT;
  written.port ||= hasTls ? TLS_PORT : PLAIN_PORT;
  const text = written.href.replace('tcp:', hasTls ? 'https:' : 'http:');
  return URL.canParse(text) ? new URL(text) : undefined;
}

/** The passwords in the setting, whether or not it is valid. */
export function passwordsIn(text: string): string[] {
  return Array.from(text.matchAll(/:\/\/[^\s:/]*:(\S*)@/g), ([, password = '']) => password);
}
