import type { Page } from '@playwright/test';

/** Resolves once the game has drawn a picture whose pixel there is reddish, with red in this range. It reads the canvas itself, which costs far less than a screenshot. */
export function untilDrawnRed(page: Page, x: number, y: number, [least, most]: [number, number]) {
  return page.evaluate(
    ({ x, y, least, most }) => {
      const gl = document.querySelector<HTMLCanvasElement>('#view canvas')!.getContext('webgl2')!;
      const pixel = new Uint8Array(4);
      const drawn = new Promise<void>((resolve) => {
        // The game sets a fence after each frame.
        gl.fenceSync = (...parameters) => {
          gl.readPixels(x, gl.drawingBufferHeight - y, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
          if (pixel[0] > pixel[2] && pixel[0] >= least && pixel[0] <= most) {
            Reflect.deleteProperty(gl, 'fenceSync');
            resolve();
          }
          return WebGL2RenderingContext.prototype.fenceSync.apply(gl, parameters);
        };
      });
      return Object.assign(window, { drawn }).drawn;
    },
    { x, y, least, most },
  );
}
