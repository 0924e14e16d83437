/** RGBA bytes, not premultiplied, top row first. */
export interface Bitmap {
  width: number;
  height: number;
  data: Uint8ClampedArray;
}

/** How a picture uses its alpha channel, which decides the cheapest pass that can draw it. */
export type Coverage = 'solid' | 'cutout' | 'translucent';

export function blankBitmap(width: number, height: number): Bitmap {
  return { width, height, data: new Uint8ClampedArray(width * height * 4) };
}

export function plainBitmap(red: number, green: number, blue: number): Bitmap {
  return { width: 1, height: 1, data: Uint8ClampedArray.of(red, green, blue, 255) };
}

/** A new picture, each pixel of which copies the source pixel whose index `pick` gives. */
export function remapped(
  source: Bitmap,
  width: number,
  height: number,
  pick: (x: number, y: number) => number,
): Bitmap {
  const result = blankBitmap(width, height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = pick(x, y) * 4;
      for (let channel = 0; channel < 4; channel++) result.data[at++] = source.data[from + channel];
    }
  }
  return result;
}

/** Nearest-pixel scaling. The result is always a copy. */
export function resized(source: Bitmap, width: number, height: number): Bitmap {
  const [stepX, stepY] = [source.width / width, source.height / height];
  return remapped(
    source,
    width,
    height,
    (x, y) => Math.floor((x + 0.5) * stepX) + Math.floor((y + 0.5) * stepY) * source.width,
  );
}

export function turnedClockwise(source: Bitmap): Bitmap {
  return remapped(source, source.height, source.width, (x, y) => y + (source.height - 1 - x) * source.width);
}

export function coverageOf({ data }: Bitmap): Coverage {
  let [clear, partial] = [0, 0];
  for (let at = 3; at < data.length; at += 4) {
    if (data[at] < 8) clear++;
    else if (data[at] < 248) partial++;
  }
  if (partial > 0) return 'translucent';
  return clear > 0 ? 'cutout' : 'solid';
}
