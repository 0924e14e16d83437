import { type BlockContext, type Code, centerOf, property } from 'wildstead/api';

/** The attributes that doors and trapdoors share. */
export const hingeProperties = {
  handopenable: property.boolean(true, 'An attribute. Whether a click opens it.'),
  openSound: property.code('An attribute.'),
  closeSound: property.code('An attribute.'),
};

const DEFAULT_SOUND = 'game:block/door';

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
