/** Notes on old fields, and log lines below the level of an error. */
const NOTE = /^(?:#|warning:|[IW]\d{4} [\d:.]+ ).*\n?/gim;
/** As in `E1223 19:56:39.977673 12563 run.go:72] `. */
const LOG_PREFIX = /^[EF]\d{4} [\d:.]+ +\d+ \S+\] /m;

/**
 * What a program that failed says about it. Builds of kubectl and kustomize frame the same words in different
 * ways. A frame that we do not know stays, since the cause is somewhere inside it.
 */
export function complaintIn(stderr: string): string {
  const text = stderr.replace(/\r\n/g, '\n');
  const [, crash] = /^((?:panic|fatal error): .*)/m.exec(text) ?? [];
  const [, quoted] = /"command failed" err=("(?:[^"\\]|\\.)*")/.exec(text) ?? [];
  const [, block] = /"command failed" err=<\n(.*)\n >/s.exec(text) ?? [];
  const [, plain] = /^error: (.*)/ims.exec(text) ?? [];
  return (crash ?? (quoted && unquote(quoted)) ?? block ?? plain ?? text.replace(NOTE, ''))
    .replace(LOG_PREFIX, '')
    .trim();
}

function unquote(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\(["\\nt])/g, (_, sign: string) => ('nt'.includes(sign) ? ' ' : sign));
}
