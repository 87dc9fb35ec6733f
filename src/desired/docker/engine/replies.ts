import * as z from 'zod/mini';
import { list, text, textMap } from '../../../manifests/fields.ts';

/** The parts of the engine's replies that we read. */

const Listed = z.object({ Id: z.string().check(z.regex(/^\w+$/)), Names: list(text), Labels: textMap });
export type Listed = z.infer<typeof Listed>;

export const Listing = z.array(Listed);

export const Details = z.object({ Config: z.object({ Env: list(z.string()) }) });

export const Info = z.object({ ID: text, Name: z.string(), DockerRootDir: text });
