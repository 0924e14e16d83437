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
