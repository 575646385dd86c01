/** The tests of time, for either runner. `timers` is `jest` or `vi`. */
module.exports = (timers, { MainScheduler, Observable }, { blocking, TestScheduler }) => {
  const scheduler = MainScheduler.asyncInstance;

  describe.each(['useRealTimers', 'useFakeTimers'])('after %s', (use) => {
    beforeEach(() => void timers[use]());

    test('advanceByAsync settles promises', () =>
      new TestScheduler().runAsync(async (virtual) => {
        const seen = [];
        Observable.timer(5)
          .flatMap(async () => 'late')
          .delay(5)
          .subscribe((text) => seen.push([virtual.clock, text]));
        await virtual.advanceByAsync(20);
        expect(seen).toEqual([[10, 'late']]);
      }));

    test('blocking times out by itself', () =>
      expect(blocking(Observable.never(), { timeout: 10 }).first()).rejects.toMatchObject({ code: 'timeout' }));
  });

  test('asyncInstance runs on real timers', async () => {
    timers.useRealTimers();
    expect(await blocking(Observable.of(1, 2).observeOn(scheduler)).toArray()).toEqual([1, 2]);
  });

  describe('with fake timers', () => {
    beforeEach(() => void timers.useFakeTimers());

    test("fake time does not use up blocking's", async () => {
      const answer = blocking(Observable.timer(60_000)).first();
      timers.advanceTimersByTime(60_000);
      expect(await answer).toBe(0);
    });

    test('asyncInstance recovers from clearAllTimers, and needs one timer for any number of actions', () => {
      let runs = 0;
      scheduler.schedule(() => {});
      timers.clearAllTimers();
      for (let count = 0; count < 100; count++) scheduler.schedule(() => runs++);
      expect([runs, timers.getTimerCount()]).toEqual([0, 1]);
      timers.runAllTimers();
      expect(runs).toBe(100);
    });

    test('asyncInstance recovers when they are taken away', async () => {
      scheduler.schedule(() => {});
      timers.useRealTimers();
      expect(await blocking(Observable.just(1, scheduler)).first()).toBe(1);
    });
  });
};
