import { type BlockContext, type Code, type Hint, type WorldReader, centerOf, property } from 'wildstead/api';

/** The attributes that doors and trapdoors share. */
export const hingeProperties = {
  handopenable: property.boolean(true, 'An attribute. Whether a click opens it.'),
  openSound: property.code('An attribute.'),
  closeSound: property.code('An attribute.'),
};

const DEFAULT_SOUND = 'game:block/door';

export function swingHint(isOpen: boolean): Hint {
  return { button: 'use', text: isOpen ? 'game:blockhint-close' : 'game:blockhint-open' };
}

export function hingeHints({
  world,
  position,
  properties,
}: BlockContext<{ handopenable: boolean }, WorldReader>): Hint[] {
  return properties.handopenable ? [swingHint(world.dataAt(position)?.opened === true)] : [];
}

export function setOpen(
  { world, position, properties }: BlockContext<{ openSound?: Code; closeSound?: Code }>,
  opened: boolean,
): void {
  world.setData(position, { ...world.dataAt(position), opened });
  world.playSound(
    (opened ? properties.openSound : properties.closeSound) ?? DEFAULT_SOUND,
    centerOf(position),
  );
}
