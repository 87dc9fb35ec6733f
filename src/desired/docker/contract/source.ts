import { createHash } from 'node:crypto';
import type { Declarer, Doubt } from '../../../plan/producer.ts';
import type { Declaration } from './declaration.ts';

/** A container of an engine, or a service of a Compose project. */
export interface Container extends Required<Declarer>, Declaration {}

/** An engine or a project that could not be read. */
export interface Gap {
  reason: string;
  /** Names that it may ask for. See `mentionsIn`. */
  mentions: readonly string[];
  /** Whether it may have a router on other entry points than these, which are joined by commas. */
  mayDifferFrom(entryPoints: string): boolean;
}

/** What `docker` or `compose` has found. */
export interface Source {
  containers: readonly Container[];
  gaps: readonly Gap[];
  /** Gives nothing if the engine or project that a claim names was read whole, or is gone. */
  doubt(declarer: Declarer): Doubt | undefined;
}

/** Added to the `deployedBy` of a name from a variable. Only such a name can stand in an `env_file`. */
export const FROM_ENVIRONMENT = '::env';

/** Stands for a text in a claim, which anyone can look up. */
export function tagOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 8);
}

/** Joins the parts of a `resource`. Docker and Compose allow no other characters, but other engines may. */
export function resourceOf(...parts: readonly string[]): string {
  return parts.map((part) => part.replace(/[^\w.-]/g, '_').slice(0, 63)).join('/');
}
