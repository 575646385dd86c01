// Each library in its own best form. The signals get a function for each arity, so they build no array of arguments.

export const LIBRARIES = {
  async elver() {
    const { BehaviorRelay } = await import('elver');
    const { batch, derived } = await import('elver/extras');
    return {
      state: (value) => new BehaviorRelay(value),
      write: (relay, value) => relay.accept(value),
      derive: derived,
      watch(value, take) {
        const subscription = value.subscribe(take);
        return () => subscription.dispose();
      },
      batch,
    };
  },

  async preact() {
    const { batch, computed, effect, signal } = await import('@preact/signals-core');
    return {
      state: signal,
      write(state, value) {
        state.value = value;
      },
      derive(inputs, f) {
        const [a, b, c, d, e] = inputs;
        if (inputs.length === 1) return computed(() => f(a.value));
        if (inputs.length === 2) return computed(() => f(a.value, b.value));
        return computed(() => f(a.value, b.value, c.value, d.value, e.value));
      },
      watch: (value, take) => effect(() => take(value.value)),
      batch,
    };
  },

  async alien() {
    const { computed, effect, endBatch, signal, startBatch } = await import('alien-signals');
    return {
      state: signal,
      write: (state, value) => state(value),
      derive(inputs, f) {
        const [a, b, c, d, e] = inputs;
        if (inputs.length === 1) return computed(() => f(a()));
        if (inputs.length === 2) return computed(() => f(a(), b()));
        return computed(() => f(a(), b(), c(), d(), e()));
      },
      watch: (value, take) => effect(() => take(value())),
      batch(action) {
        startBatch();
        action();
        endBatch();
      },
    };
  },
};
