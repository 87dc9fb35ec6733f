import { Fault } from '../../base/fault.ts';
import type { Runtime } from '../../base/runtime.ts';
import type { Budget } from '../repository/budget.ts';
import type { Build, Reader } from '../repository/context.ts';
import { parseAll } from '../repository/data.ts';
import { isLocalFault } from '../repository/faults.ts';
import { type Manifest, manifestsIn } from '../repository/manifest.ts';
import { takeMark } from './charts.ts';
import { inPlainWords } from './failure.ts';
import { Runner } from './runner.ts';
import { stage } from './stage.ts';

/** The builds of one pass. */
export class Kustomize {
  private readonly runner;
  private readonly parsed = new Map<string, unknown[]>();

  constructor(runtime: Runtime) {
    this.runner = new Runner(runtime);
  }

  async build(build: Build, reader: Reader): Promise<Manifest[]> {
    const { folder, finish = (text) => text } = build;
    const staged = stage(build, reader);
    const built = await this.runner.run(staged);
    if ('failure' in built)
      throw new Fault(`Kustomize cannot build ${folder}: ${inPlainWords(built.failure, staged)}.`);
    const documents = built.documents.flatMap((text) => {
      try {
        return this.parse(reader.budget.made(finish(text), text), reader.budget);
      } catch (error) {
        if (!isLocalFault(error)) throw error;
        // The others stay: one of them may hold the very variable that broke this one.
        const [kind, name] = [/^kind: (.*)/m, /^metadata:$[\s\S]*?^ {2}name: (.*)/m].map(
          (line) => line.exec(text)?.[1],
        );
        reader.problem(`${kind} ${name} (${folder}): ${error.message}`);
        return [];
      }
    });
    return manifestsIn(documents, folder).map(takeMark);
  }

  private parse(text: string, { spend }: Budget): unknown[] {
    const values =
      this.parsed.get(text) ?? parseAll(text, 'as built, with its variables filled in, line', { spend });
    this.parsed.set(text, values);
    return values;
  }

  close(): Promise<void> {
    return this.runner.close();
  }
}
