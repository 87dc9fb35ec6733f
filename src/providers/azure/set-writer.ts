import type { Runtime } from '../../base/runtime.ts';
import type { Zone } from '../../dns/record.ts';
import { Denials } from '../cloud/denials.ts';
import { Refusal } from '../contract/provider.ts';
import type { ApiSet, AzureDns, Properties, SetPlace } from './api.ts';
import { Pace } from './pace.ts';

/** What one set should become. Without properties, it is deleted. */
export interface SetWrite {
  place: SetPlace;
  properties?: Properties;
}

/** Sends the single writes of one zone, through all the readings of a pass. */
export class SetWriter {
  readonly pace: Pace;
  private readonly denials = new Denials();
  private readonly refusals = new Map<string, Refusal>();

  constructor(
    private readonly api: AzureDns,
    zone: Zone,
    runtime: Runtime,
  ) {
    this.pace = new Pace(zone, runtime);
  }

  /** The search for a bad change asks for the same write several times. Azure need refuse it only once. */
  knownRefusal(write: SetWrite): Refusal | undefined {
    return this.refusals.get(JSON.stringify(write));
  }

  /** Fails unless the set is still `current`. Gives the set as it is afterwards. */
  async send(write: SetWrite, current?: ApiSet): Promise<ApiSet | undefined> {
    const { place, properties } = write;
    const watched = <T>(request: Promise<T>) => this.denials.watch(this.pace.count(request));
    try {
      if (properties) return await watched(this.api.put(place, properties, current?.etag));
      if (current) await watched(this.api.delete(place, current.etag));
      return undefined;
    } catch (error) {
      if (error instanceof Refusal && error.kind === 'invalid')
        this.refusals.set(JSON.stringify(write), error);
      throw error;
    }
  }
}
