import { createReadStream } from 'node:fs';
import { codeOf, Fault } from '../../base/fault.ts';
import { decodeFile } from '../../files/encoding.ts';
import { MIB, readStream } from '../../files/read.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'does not exist',
  EACCES: 'may not be read by this user',
  EISDIR: 'is a folder',
};

/**
 * The text of a key, certificate or token, also as Windows saves it. `describe` turns a problem, such as "is a
 * folder", into the message. It must not repeat the path, which may be the secret itself, given by mistake.
 */
export async function readCredentialFile(
  path: string,
  describe: (problem: string) => string,
): Promise<string> {
  const raw = await readStream(createReadStream(path), 'It', MIB).catch((error) => {
    const code = codeOf(error) ?? '';
    const unread = REASONS[code] ?? `cannot be read (${code})`;
    throw new Fault(describe(error instanceof Fault ? 'is larger than the limit of 1 MiB' : unread));
  });
  const decoded = decodeFile(raw);
  if (!decoded) throw new Fault(describe('is not text'));
  return decoded.bytes.toString().trim();
}
