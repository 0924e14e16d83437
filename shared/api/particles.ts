/** A burst of small cubes. */
export interface Particles {
  /** Red, green and blue, from 0 to 255. */
  color: [number, number, number];
  /** At most 256. The default is 8. */
  count?: number;
  /** In blocks a second, in every direction. The default is 1. */
  speed?: number;
  /** In blocks. The default is 0.08. */
  size?: number;
  /** The default is 1. */
  lifeSeconds?: number;
  /** 1 falls as a stone does, and below 0 rises. The default is 0.3. */
  gravity?: number;
}
