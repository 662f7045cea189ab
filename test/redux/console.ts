/** Spies on `console.error` and `console.warn`, and fails a test that leaves a message in either. */
export function watchConsole(): jest.SpyInstance[] {
  const logs: jest.SpyInstance[] = []
  beforeEach(() => {
    // The middleware also warns when its own checks take over 32 ms, which on a busy machine is chance.
    jest.spyOn(Date, 'now').mockReturnValue(0)
    for (const [n, level] of (['error', 'warn'] as const).entries())
      logs[n] = jest.spyOn(console, level).mockImplementation(() => {})
  })
  afterEach(() => {
    const messages = logs.flatMap((log) => log.mock.calls)
    jest.restoreAllMocks()
    expect(messages).toEqual([])
  })
  return logs
}
