/** Simulated river gauges, each with a water level from 0 to 100. */
export class Gauges {
  readonly ids: readonly number[];
  private readonly levels: Float32Array;

  constructor(count: number) {
    this.ids = Array.from({ length: count }, (_, id) => id);
    this.levels = new Float32Array(count).map(() => 10 + Math.random() * 80);
  }

  level(id: number): number {
    return this.levels[id];
  }

  /** Lets a twentieth of the levels rise or fall. */
  drift(): void {
    const { levels } = this;
    for (let count = levels.length / 20; count > 0; count--) {
      const id = Math.floor(Math.random() * levels.length);
      levels[id] = Math.min(100, Math.max(0, levels[id] + (Math.random() - 0.5) * 20));
    }
  }
}
