import { networkInterfaces } from 'node:os';

/** Ends a program that was started without `isolated`, before it runs anything that could reach another machine. */
export function requireOwnNetwork() {
  const others = Object.keys(networkInterfaces()).filter((name) => name !== 'lo');
  if (others.length > 0)
    throw new Error(`This needs a network with only loopback, and has ${others.join(', ')}.`);
}
