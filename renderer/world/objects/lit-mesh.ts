import { BufferGeometry, DoubleSide, Mesh, type RawShaderMaterial, Vector4 } from 'three';
import { FULL_SUNLIGHT } from '../../../shared/voxel/light/chunk-light.ts';
import { CASTING_LAYER } from '../light/sun-shadows.ts';
import { type Uniforms, shaderMaterial } from '../shaders/material.ts';
import { OBJECT_SHADER } from '../shaders/object.ts';
import { letIn } from './light-probe.ts';

export function objectMaterial(uniforms: Uniforms): RawShaderMaterial {
  return shaderMaterial(
    OBJECT_SHADER,
    { ...uniforms, levels: { value: new Vector4() } },
    { transparent: true, defines: { CARRIES_LIGHT: true } },
  );
}

/** The same, for a model whose vertices follow joints. Manes and feathers are single faces, seen from both sides. */
export function jointedMaterial({ uniforms, defines }: RawShaderMaterial): RawShaderMaterial {
  return shaderMaterial(
    OBJECT_SHADER,
    { ...uniforms, joints: { value: null } },
    { transparent: true, side: DoubleSide, defines: { ...defines, HAS_JOINTS: true } },
  );
}

const blended = new Vector4();

/** A mesh with its own light levels, whose matrix is set by hand. */
export class LitMesh extends Mesh<BufferGeometry, RawShaderMaterial> {
  /** Sunlight, red, green and blue. */
  readonly levels = new Vector4(FULL_SUNLIGHT, 0, 0, 0);

  /** For one that belongs to a moving structure: the levels around that. */
  surroundings: Vector4 | undefined;

  constructor(material: RawShaderMaterial, geometry = new BufferGeometry()) {
    super(geometry, material);
    this.matrixAutoUpdate = this.matrixWorldAutoUpdate = false;
    // Before water, which must blend over whatever lies in it.
    this.renderOrder = -1;
    this.layers.enable(CASTING_LAYER);
  }

  /** One that is not seen still casts its shadow. */
  set isSeen(isSeen: boolean) {
    if (isSeen) this.layers.enable(0);
    else this.layers.disable(0);
  }

  override onBeforeRender(): void {
    this.material.uniforms.levels.value = this.surroundings
      ? letIn(this.levels, this.surroundings, blended)
      : this.levels;
    this.material.uniformsNeedUpdate = true;
  }
}
