// The .NET composite formats that lang files use: `{0}`, `{0:0.##}`, `{{`, and plurals `{p0:none|# egg|# eggs}`.

const PIECE = /\{\{|\}\}|\{(p?)(\d+)(?:,\s*(-?\d{1,3}))?(?::([^{}]*))?\}|[{}]/g;
const NUMBER_PATTERN = /[#0]+(?:,[#0]+)*(?:\.[#0]+)?/;
const PLURAL_DECIMALS = 3;

/** A value that has no format. Only a fraction depends on the locale, for its decimal mark. */
export function formatPlainly(value: unknown, locale: string): string {
  const isFraction = typeof value === 'number' && !Number.isInteger(value);
  return isFraction ? String(value).replace('.', (0.5).toLocaleString(locale)[1]) : String(value ?? '');
}

function digits(
  locale: string,
  value: number,
  whole: number,
  fewest: number,
  most: number,
  useGrouping: boolean,
): string {
  return value.toLocaleString(locale, {
    minimumIntegerDigits: Math.min(Math.max(whole, 1), 21),
    minimumFractionDigits: Math.min(fewest, 20),
    maximumFractionDigits: Math.min(most, 20),
    useGrouping,
    signDisplay: 'negative',
  } as Intl.NumberFormatOptions);
}

function formatNumber(value: number, format: string, locale: string): string {
  const standard = /^([DFNP])(\d*)$/.exec(format.toUpperCase());
  if (standard) {
    const [, letter, count] = standard;
    if (letter === 'D') return digits(locale, value, Number(count), 0, 0, false);
    const decimals = Number(count || 2);
    const text = digits(locale, letter === 'P' ? value * 100 : value, 1, decimals, decimals, letter !== 'F');
    return letter === 'P' ? `${text}%` : text;
  }
  return format.replace(NUMBER_PATTERN, (pattern) => {
    const [whole, fraction = ''] = pattern.split('.');
    const scaled = format.includes('%') ? value * 100 : value;
    const zeros = whole.replaceAll(/[^0]/g, '').length;
    return digits(locale, scaled, zeros, fraction.lastIndexOf('0') + 1, fraction.length, whole.includes(','));
  });
}

function formatPlural(count: number, format: string, locale: string): string {
  const forms = format.split('|');
  const pattern = NUMBER_PATTERN.exec(forms.slice(1).join('|'))?.[0];
  const decimals = pattern === undefined ? PLURAL_DECIMALS : (pattern.split('.')[1]?.length ?? 0);
  const index = count < 1 ? 0 : Math.ceil(Number(count.toFixed(Math.min(decimals, 20))));
  return forms[Math.min(index, forms.length - 1)].replace(NUMBER_PATTERN, (found) =>
    formatNumber(count, found, locale),
  );
}

/** A template with a fault, or with too few arguments, comes back as it is. */
export function formatText(template: string, args: readonly unknown[], locale = 'en'): string {
  let isFaulty = false;
  const text = template.replace(
    PIECE,
    (piece, plural?: string, index?: string, width?: string, format?: string) => {
      if (piece === '{{' || piece === '}}') return piece[0];
      if (
        index === undefined ||
        Number(index) >= args.length ||
        (plural && !Number.isFinite(Number(args[Number(index)])))
      ) {
        isFaulty = true;
        return piece;
      }
      const value = args[Number(index)];
      if (plural) return formatPlural(Number(value), format ?? '', locale);
      const shown =
        format && typeof value === 'number'
          ? formatNumber(value, format, locale)
          : formatPlainly(value, locale);
      return Number(width) < 0 ? shown.padEnd(-Number(width)) : shown.padStart(Number(width ?? 0));
    },
  );
  return isFaulty ? template : text;
}
