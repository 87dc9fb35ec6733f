import type { KubeObject } from './object.ts';

/** The objects that one input gave, and what it could not give. */
export interface Reading {
  objects: readonly KubeObject[];
  errors: readonly string[];
  warnings: readonly string[];
  /** Why objects may be missing, as a clause: "apps/web.yaml cannot be read". */
  incomplete?: string;
  /** Names that stand in what was not evaluated, each with the reason not to delete it. */
  kept?: ReadonlyMap<string, string>;
  /** These are the objects as a cluster would get them, and not plain files. */
  deployed: boolean;
}
