/** Declares the same tests under real timers and under both kinds of fake ones. `slow()` stands for a server. */
export function describeTimers(tests) {
  describe.each([
    ['real', 50, () => jest.useRealTimers()],
    ['fake', 3000, () => jest.useFakeTimers()],
    ['legacy fake', 3000, () => jest.useFakeTimers({ legacyFakeTimers: true })],
  ])('with %s timers', (_, delay, choose) => {
    beforeEach(() => {
      choose();
      jest.spyOn(console, 'error');
    });
    afterEach(() => {
      const logged = [...console.error.mock.calls];
      jest.restoreAllMocks();
      jest.useRealTimers();
      expect(logged).toEqual([]);
    });
    tests(() => new Promise((resolve) => setTimeout(resolve, delay)));
  });
}
