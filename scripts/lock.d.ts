export function withLock<Result>(file: string, job: () => Result | Promise<Result>): Promise<Result>;
