import { access, constants, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

/**
 * Replaces a file so that a reader, or a crash, sees all of the old or all of the new.
 * `confirm` runs at the last moment, and may throw to call it off.
 */
export async function replaceFile(
  path: string,
  content: Buffer,
  confirm: () => Promise<void>,
): Promise<void> {
  const target = await realpath(path);
  // A rename would replace a read-only file without complaint.
  await access(target, constants.W_OK);
  const { mode, uid, gid } = await stat(target);
  const temporary = join(dirname(target), `.${basename(target)}.${process.pid}.${Date.now()}.tmp`);
  const file = await open(temporary, 'wx', 0o600);
  try {
    try {
      await file.writeFile(content);
      // Only root may give a file away; the group is what usually lets the name server read it.
      await file.chown(uid, gid).catch(() => file.chown(-1, gid).catch(() => {}));
      await file.chmod(mode);
      await file.sync();
    } finally {
      await file.close();
    }
    await confirm();
    await rename(temporary, target);
  } finally {
    await rm(temporary, { force: true });
  }
}
