// One declaration gives a file format its reader, its type and its documentation:
//
//   const patch = object({
//     blockCodes: required(list(reference), 'The blocks to scatter.'),
//     chance: field(number, 0.05, 'Tries per chunk.'),
//     quantity: natFloatField({ avg: 7, var: 7 }, 'Blocks per try.'),
//   });
//   const patches: Bound<typeof patch>[] | undefined = assets.bind(name, list(patch));
//
// Keys and choices ignore case. A bad value is reported with its line and costs only its own field.

export * from './containers.ts';
export * from './scalars.ts';
export * from './schema.ts';
export * from './values.ts';
