/** Holds the latest result of each slow job, so that asking again costs nothing and memory stays bounded. */
export class Latest {
  private readonly held = new Map<string, { key: string; result: unknown }>();

  /** `inputs` are all that the result rests on, as plain data. A job that fails or is stopped leaves nothing behind. */
  async of<Result>(name: string, inputs: unknown, job: () => Result | Promise<Result>): Promise<Result> {
    const key = JSON.stringify(inputs);
    if (this.held.get(name)?.key === key) return this.held.get(name)?.result as Result;
    this.held.delete(name);
    const result = await job();
    this.held.set(name, { key, result });
    return result;
  }
}
