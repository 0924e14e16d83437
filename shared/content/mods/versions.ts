const RELEASE = 3;
const STAGES = new Map([
  ['pre', 1],
  ['rc', 2],
]);

function partsOf(version: string): number[] {
  const [numbers, ...tags] = version.trim().toLowerCase().split('-');
  const [major, minor, patch] = numbers.split('.');
  const [stage, build] = tags.join('-').split('.');
  const rank = tags.length === 0 ? RELEASE : (STAGES.get(stage) ?? 0);
  return [major, minor, patch, rank, build].map((part) => (/^\d+$/.test(String(part)) ? Number(part) : 0));
}

/** Negative when a is older. Missing and odd parts count as 0; dev < pre < rc < release. */
export function compareVersions(a: string, b: string): number {
  const [first, second] = [partsOf(a), partsOf(b)];
  return first.map((part, i) => part - second[i]).find((difference) => difference !== 0) ?? 0;
}

/** A bare version is a least one. `^1.2` allows all of 1 from there, and `~1.2` all of 1.2. Parts between spaces must all hold. */
export function judgeVersion(version: string, range: string): 'fits' | 'too-old' | 'too-new' {
  for (const [, operator = '>=', bound] of range.matchAll(/(>=|<=|[<>=^~])?\s*(\d[^\s,]*)/g)) {
    const order = compareVersions(version, bound);
    const shares = (count: number): boolean =>
      partsOf(bound)
        .slice(0, count)
        .every((part, i) => part === partsOf(version)[i]);
    if (operator === '>' ? order <= 0 : !operator.startsWith('<') && order < 0) return 'too-old';
    const limits: Partial<Record<string, boolean>> = {
      '<': order < 0,
      '<=': order <= 0,
      '=': order === 0,
      '^': shares(1),
      '~': shares(2),
    };
    if (limits[operator] === false) return 'too-new';
  }
  return 'fits';
}
