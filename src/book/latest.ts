/** Holds the latest result of one slow job, so that asking again costs nothing and memory stays bounded. */
export class Latest<Result> {
  private held?: { key: string; result: Result };

  /** `inputs` are all that the result rests on, as plain data. A job that fails or is stopped leaves nothing behind. */
  async for(inputs: unknown, job: () => Result | Promise<Result>): Promise<Result> {
    const key = JSON.stringify(inputs);
    if (this.held?.key === key) return this.held.result;
    this.held = undefined;
    const result = await job();
    this.held = { key, result };
    return result;
  }
}
