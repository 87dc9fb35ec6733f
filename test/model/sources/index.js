import { cluster } from './cluster.js';
import { compose } from './compose.js';
import { docker } from './docker.js';
import { files } from './files.js';
import { gitops } from './gitops.js';

/**
 * Where a site's objects and containers can stand. To add a source, give:
 * - `producer`: the sources of one producer settle their conflicts among themselves.
 * - `since`: the first release that reads it, if one does.
 * - `shapes`, and `describe(site, id, shape)`, which gives a declarer's `resource` and the sets that it `wants`.
 * - `declares(resource)`: whether a claim's resource can be one of its own.
 * - `faults`: the ways to break it, each with how much is read then: `nothing`, `some`, `another place` in its stead,
 *   or `its own part`, where the fault lies apart from everything that a declarer of the model comes from. A function
 *   gives that for each kind of object.
 * - `isLive`, if `delete-after` applies to it; `share`, if fewer sequences should use it; `skip`, if it cannot run here.
 * - `start()`: gives a function that takes the declarers and a fault or `ok`, serves them, and gives the inputs.
 */
export const SOURCES = { files, gitops, cluster, docker, compose };

export const USABLE_SOURCES = Object.keys(SOURCES).filter((source) => !SOURCES[source].skip);
