import type { Resource } from './sink.js';

/** Holds whichever resource is current, such as the newest inner of a switch, so that disposal reaches that one. */
export class Slot implements Resource {
  current: Resource | undefined = undefined;

  dispose(): void {
    this.current?.dispose();
  }
}
