import { writeDocuments } from './document.ts';
import { parseOutput } from './output.ts';
import type { Runner } from './runner.ts';
import { withMarks } from './variables.ts';

/** The variables that hold in a file. An included file has those of its includer, and then its own. */
export interface Scope {
  /** The text of each level's env file, from the project's own inwards. */
  envFiles: readonly string[];
  /** False if there is an env file that we cannot read, and no `substitute` in its place. It may overrule any default. */
  trustsDefaults: boolean;
}

/** Asks Compose what texts with variables come to. A path must be known before its file can be copied. */
export async function expand(
  texts: readonly string[],
  { envFiles, trustsDefaults }: Scope,
  { runner, folder }: { runner: Runner; folder: string },
): Promise<(text: string) => string> {
  const asked = [...new Set(texts.filter((text) => text.includes('$')))];
  if (asked.length === 0) return (text) => text;

  const labels = Object.fromEntries(
    asked.map((text, index) => [`text${index}`, withMarks(text, trustsDefaults)]),
  );
  const files = envFiles.flatMap((envFile, level): [string, string][] => {
    const inner = { include: [{ path: `${level + 1}.yaml`, env_file: `${level + 1}.env` }] };
    const document = level + 1 < envFiles.length ? inner : { services: { texts: { labels } } };
    return [
      [`${level}.env`, envFile],
      [`${level}.yaml`, writeDocuments([document])],
    ];
  });
  const job = { folder, files: new Map(files), configFiles: ['0.yaml'], envFile: '0.env' };
  const answers = await runner.run(job, (output) => parseOutput(output).services.texts?.labels);
  // Compose prints a dollar sign twice.
  return (text) => answers?.get(`text${asked.indexOf(text)}`)?.replaceAll('$$', '$') ?? text;
}
