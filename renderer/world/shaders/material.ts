import { GLSL3, type IUniform, RawShaderMaterial, type ShaderMaterialParameters } from 'three';

export type Uniforms = Record<string, IUniform>;

export interface Shader {
  vertex: string;
  fragment: string;
}

const PRECISION = /* glsl */ `
precision highp float;
precision highp int;
precision highp sampler2DArray;
precision highp usampler2D;
precision highp sampler2DShadow;

// With several samples to a pixel, a plain varying overshoots at a thin face's edge, which sparkles.
#ifdef MULTISAMPLED
#define SMOOTHED centroid
#else
#define SMOOTHED
#endif
`;

// The camera stays at the origin, so a position in the scene is also the way to it from the eye.
const MATRICES = /* glsl */ `
uniform mat4 modelMatrix;
uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;

vec4 project(vec3 fromEye) {
  return projectionMatrix * vec4(mat3(viewMatrix) * fromEye, 1.0);
}
`;

/** The defines that the graphics preset asks for. One set is told from another by identity. */
export type Features = Readonly<Record<string, boolean | number>>;

/** Takes on the defines in its uniform `features`, so that what a preset leaves out costs nothing. */
class FeaturedMaterial extends RawShaderMaterial {
  #features: Features | undefined;

  override onBeforeRender(): void {
    const features = this.uniforms.features?.value as Features | undefined;
    if (features === this.#features) return;
    this.#features = features;
    Object.assign(this.defines, features);
    this.needsUpdate = true;
  }
}

export function shaderMaterial(
  { vertex, fragment }: Shader,
  uniforms: Uniforms,
  parameters: ShaderMaterialParameters = {},
): RawShaderMaterial {
  return new FeaturedMaterial({
    glslVersion: GLSL3,
    vertexShader: PRECISION + MATRICES + vertex,
    fragmentShader: `${PRECISION}out vec4 pixel;\n${fragment}`,
    uniforms,
    forceSinglePass: true,
    ...parameters,
  });
}
