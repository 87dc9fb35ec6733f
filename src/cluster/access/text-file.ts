import { existsSync } from 'node:fs';
import { Fault } from '../../base/fault.ts';
import { decodeFile } from '../../files/encoding.ts';
import { MIB, readLimited } from '../../files/read.ts';

const MAX_BYTES = 8 * MIB;

/** A kubeconfig, or a token or certificate that one points to. */
export async function readTextFile(path: string, what: string): Promise<string> {
  if (!existsSync(path)) throw new Fault(`The ${what} ${path} does not exist.`);
  const decoded = decodeFile(await readLimited(path, MAX_BYTES));
  if (!decoded) throw new Fault(`The ${what} ${path} is not a text file.`);
  return decoded.bytes.toString();
}
