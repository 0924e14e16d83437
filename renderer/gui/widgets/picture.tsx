import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** A larger picture is drawn smaller, so that a list of them stays light. */
const MAX_SIDE = 1024;

/** Draws an image file from its bytes. A damaged one stays blank, and what is behind it shows. */
export function Picture({ bytes, label }: { bytes: Uint8Array; label: string }): VNode {
  const canvas = useRef<HTMLCanvasElement | null>(null);
  useEffect(() => {
    createImageBitmap(new Blob([bytes.slice()])).then(
      (picture) => {
        if (canvas.current) draw(picture, canvas.current);
        picture.close();
      },
      () => undefined,
    );
  }, [bytes]);
  return <canvas ref={canvas} class="picture" role="img" aria-label={label} />;
}

function draw(picture: ImageBitmap, canvas: HTMLCanvasElement): void {
  const scale = Math.min(1, MAX_SIDE / Math.max(picture.width, picture.height));
  canvas.width = Math.ceil(picture.width * scale);
  canvas.height = Math.ceil(picture.height * scale);
  canvas
    .getContext('2d', { willReadFrequently: true })
    ?.drawImage(picture, 0, 0, canvas.width, canvas.height);
}
