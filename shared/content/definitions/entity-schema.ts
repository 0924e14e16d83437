import type { EntityAnimation } from '../looks.ts';
import {
  boolean,
  choice,
  field,
  json,
  jsonObject,
  list,
  mapped,
  nested,
  number,
  object,
  optional,
  record,
  required,
  type Schema,
  text,
  within,
} from '../schema/index.ts';
import type { BehaviorEntry, EntityType } from '../types.ts';
import { compositeTexture, itemShape, textureMap } from './looks-schema.ts';
import { spawnConditionsSchema } from './spawn-schema.ts';
import { registeredName, shared, type TypeContext } from './type-context.ts';
import { drop } from './value-schemas.ts';

type Written = Omit<EntityType, 'kind' | 'code' | 'variant' | 'modId'>;

const LARGEST_HITBOX = 16;
const extent = within(number, 0, LARGEST_HITBOX);
const hitbox = object({ x: field(extent, 0.5, 'Width, in blocks.'), y: field(extent, 0.5, 'Height.') });
const behaviorName = object({
  code: required(
    registeredName('creatureBehaviors', 'entity behaviour'),
    'A behaviour that code has registered.',
  ),
});

/** Its settings stand beside its `code`. */
const behavior: Schema<BehaviorEntry, TypeContext> = {
  type: behaviorName.type,
  bind(node, place, context) {
    const name = behaviorName.bind(node, place, context)?.code;
    return name === undefined ? undefined : { name, properties: jsonObject.bind(node, place, context) ?? {} };
  },
};

const blendMode = choice(['add', 'average', 'addaverage']);

const animation = mapped(
  object({
    code: optional(text, 'What code starts it by. Default: its `animation`.'),
    animation: optional(text, 'One of the shape’s animations. Default: its `code`.'),
    animationSpeed: field(number, 1, 'Multiplies 30 frames a second.'),
    weight: field(number, 1, 'Its share when it is averaged with others.'),
    blendMode: field(blendMode, 'add', 'How it mixes with others that move the same element.'),
    easeInSpeed: field(number, 10, 'How fast it fades in.'),
    easeOutSpeed: field(number, 10, 'How fast it fades out.'),
    elementWeight: field(record(number), {}, 'Element name to another weight.'),
    elementBlendMode: field(record(blendMode), {}, 'Element name to another blend mode.'),
    triggeredBy: nested(
      object({ defaultAnim: field(boolean, false, 'It runs while no other does.') }),
      'When it runs by itself.',
    ),
  }),
  ({ code, animation: name, triggeredBy, ...settings }): EntityAnimation => ({
    ...settings,
    code: code ?? name ?? '',
    animation: name ?? code ?? '',
    isDefault: triggeredBy.defaultAnim,
  }),
);

const fields = mapped(
  object({
    class: optional(registeredName('creatureClasses', 'entity class'), 'A class that code has registered.'),
    attributes: field(shared(jsonObject), {}, 'Free data for its class and behaviours.'),
    hitboxSize: nested(hitbox, 'What collides and can be hit.', ['collisionBoxSize']),
    deadHitboxSize: optional(hitbox, 'The same for its corpse. Default: as in life.', [
      'deadCollisionBoxSize',
    ]),
    eyeHeight: field(extent, 0.1, 'From where it sees and throws, in blocks above its feet.'),
    weight: field(number, 25, 'In kg. It does not make way for a creature of under half its weight.'),
    drops: field(shared(list(drop)), [], 'What it leaves as it dies.'),
    knockbackResistance: field(number, 0, 'From 0 to 1: the share of a blow’s push that it withstands.'),
    sounds: field(shared(jsonObject), {}, 'The sounds for `idle`, `hurt` and `death`.'),
    behaviorConfigs: field(
      record(shared(jsonObject)),
      {},
      'Behaviour code to settings that its entry starts from.',
    ),
    client: nested(
      object({
        shape: optional(itemShape, 'Its model, facing west.'),
        texture: optional(compositeTexture, 'Short for textures.all.'),
        textures: field(textureMap, {}, 'Texture code to texture.'),
        size: field(number, 1, 'Scales the model.'),
        animations: field(shared(list(animation)), [], 'How its shape’s animations are played.'),
      }),
      'How it looks.',
    ),
    server: nested(
      object({
        behaviors: field(shared(list(behavior)), [], 'Behaviours, which run in order.'),
        spawnConditions: optional(spawnConditionsSchema, 'Where it appears by itself.'),
      }),
      'What it does.',
    ),
  }),
  ({
    class: className,
    attributes,
    hitboxSize,
    deadHitboxSize = hitboxSize,
    eyeHeight,
    weight,
    drops,
    knockbackResistance,
    sounds,
    behaviorConfigs,
    client: { shape, texture, textures, size, animations },
    server,
  }): Omit<Written, 'properties'> => ({
    className,
    attributes,
    behaviors: server.behaviors
      .map(({ name, properties }) => ({ name, properties: { ...behaviorConfigs[name], ...properties } }))
      .filter(({ properties }) => properties.enabled !== false),
    spawnConditions: server.spawnConditions,
    knockbackResistance,
    sounds,
    hitbox: { width: hitboxSize.x, height: hitboxSize.y },
    // No wider than in life, or one that died beside a wall would be lifted onto it.
    deadHitbox: { width: Math.min(deadHitboxSize.x, hitboxSize.x), height: deadHitboxSize.y },
    eyeHeight,
    weight,
    drops,
    look: shape
      ? { shape, size, animations, textures: texture ? { ...textures, all: texture } : textures }
      : undefined,
  }),
);
const asWritten = record(shared(json));

export const entitySchema: Schema<Written, TypeContext> = {
  type: fields.type,
  bind(node, place, context) {
    // The keys that nothing reads yet are many, and no slips.
    const report: TypeContext['report'] = (at, fault) =>
      void (fault.code !== 'unknown-key' && context.report(at, fault));
    const bound = fields.bind(
      node,
      place,
      Object.create(context, { report: { value: report } }) as TypeContext,
    );
    return bound && { ...bound, properties: asWritten.bind(node, place, context) ?? {} };
  },
};
