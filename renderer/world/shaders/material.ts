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

export function shaderMaterial(
  { vertex, fragment }: Shader,
  uniforms: Uniforms,
  parameters: ShaderMaterialParameters = {},
): RawShaderMaterial {
  return new RawShaderMaterial({
    glslVersion: GLSL3,
    vertexShader: PRECISION + MATRICES + vertex,
    fragmentShader: `${PRECISION}out vec4 pixel;\n${fragment}`,
    uniforms,
    forceSinglePass: true,
    ...parameters,
  });
}
