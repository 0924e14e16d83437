import type { PagePart } from '../../../shared/api/handbook.ts';
import { domainOf, pathOf } from '../../../shared/content/codes.ts';
import type { Code } from '../../../shared/content/values.ts';
import { type Address, splitAddress } from '../../../shared/handbook/shelves.ts';
import type { ClientHandbook } from '../../mods/client-handbook.ts';
import { Contents, familyOfCreature, nameOfCreature } from './contents.ts';
import { factsOfCreature } from './facts.ts';
import { type Page, type Part, paragraph } from './parts.ts';
import { extraSections, pageOfThing, waysToGet } from './thing-page.ts';

function partsOf(handbook: ClientHandbook, part: PagePart): Part[] {
  switch (part.kind) {
    case 'heading':
    case 'text':
      return [{ kind: part.kind, text: handbook.lang.translate(part.text) }];
    case 'stacks':
      return [{ kind: 'stacks', choices: part.stacks.map((stack) => [stack]) }];
    case 'way':
      return [{ kind: 'ways', families: [[part.way]] }];
    case 'recipes':
      return waysToGet(handbook, part.stack, 1);
  }
}

function pageOfCreature(handbook: ClientHandbook, code: Code): Page | undefined {
  const { lang, world } = handbook;
  const creature = world.registry.creature(code);
  return (
    creature && {
      address: `creatures/${code}`,
      title: nameOfCreature(lang, code),
      creature: code,
      variants: Contents.of(handbook).membersOf(familyOfCreature(code)),
      parts: [
        ...paragraph(lang.find(`${domainOf(code)}:creaturedesc-${pathOf(code)}`)),
        ...paragraph(factsOfCreature(creature)),
        ...extraSections(lang, creature),
      ],
    }
  );
}

/** Undefined if the address names no entry. */
export function pageAt(handbook: ClientHandbook, address: Address): Page | undefined {
  const { shelves, lang, world } = handbook;
  const [category, id] = splitAddress(address);
  if (category === 'creatures') return pageOfCreature(handbook, id);
  if (category === 'blocks' || category === 'items') {
    const type = category === 'blocks' ? world.registry.block(id) : world.registry.item(id);
    return type && !type.isPlaceholder ? pageOfThing(handbook, type) : undefined;
  }
  const entry = shelves.categories.get(category)?.entries.get(id);
  return (
    entry && {
      address,
      title: lang.translate(entry.name),
      icon: entry.icon,
      variants: [],
      parts: entry.parts().flatMap((part) => partsOf(handbook, part)),
    }
  );
}
