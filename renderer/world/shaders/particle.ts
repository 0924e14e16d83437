import { FOG, LIGHTING, SKY_COLOR } from './atmosphere.ts';
import { GLOW } from './glow.ts';
import type { Shader } from './material.ts';

/** Squares that face the eye. */
export const PARTICLE_SHADER: Shader = {
  vertex: /* glsl */ `
${SKY_COLOR}${LIGHTING}${FOG}${GLOW}
uniform float pixelAngle;
in vec3 position;
in float size;
in vec4 color;
in vec4 levels;
in float glow;
out vec4 shown;

void main() {
  gl_Position = project(position);
  gl_PointSize = size / (max(gl_Position.w, 0.01) * pixelAngle);
  vec4 fog = fogAt(position, gl_Position.w, levels.x);
  vec3 lit = clamp(color.rgb, 0.0, 1.0) * max(lightOn(vec3(0.0), levels), glow);
  lit += glowing(lit, glow);
  // One right by the eye would blot out the view.
  float opacity = clamp(color.a, 0.0, 1.0) * smoothstep(0.2, 0.5, gl_Position.w) * min(gl_PointSize, 1.0);
  shown = vec4(mix(lit, fog.rgb, min(fog.a, 1.0)), opacity);
}
`,
  fragment: /* glsl */ `
in vec4 shown;

void main() {
  pixel = shown;
}
`,
};
