import type { Fields } from '../repository/data.ts';

/** One installation of a chart, however it is declared. */
export interface Release {
  name: string;
  /** Empty if it is set later. */
  namespace: string;
  /** The chart's name, where it is known. */
  chart: string;
  /** The chart's folder, if it is in the checkout. */
  folder?: string;
  /** In place of the `values.yaml` in that folder. */
  defaults?: Fields;
  values: Fields;
  /** The keys under which a wrapper chart's dependencies have their values. */
  dependencies?: readonly string[];
  place: string;
  /** The HelmRelease or Application that asks for it. */
  owner?: { name: string; namespace: string };
  /** Why some values may be missing. */
  incomplete?: string;
}
