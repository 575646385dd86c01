import type ts from 'typescript';
import { TRAIT_NAMES } from '../../playground/engine/traits.js';
import type { Api, Item } from './api.js';
import type { Entry } from './entries.js';

/** The operators that one page lists, for all the traits. */
export interface Family {
  readonly name: string;
  readonly summary: string;
  readonly operators: Item[];
}

/** The source groups statics by the traits that have them. A reader looks for them by what they do. */
const STATIC_FAMILIES = [
  {
    name: 'Creating',
    summary: 'The statics that make a sequence from scratch. Each trait has those that keep its promise.',
    groups: ['Creating', 'Emitting', 'Streaming', 'Unwrapping', 'Completing', 'Failing', 'Awaiting', 'Pulling'],
  },
  {
    name: 'Joining',
    summary: 'The statics that make one sequence of several. Each trait has those that keep its promise.',
    groups: ['Merging', 'Choosing', 'Pairing'],
  },
];

/** In the order in which to read them. */
const FAMILIES = [
  'Transforming',
  'Flattening',
  'Filtering',
  'Combining',
  'Timing',
  'Recovering',
  'Sharing',
  'Looking',
  'Converting',
  'Subscribing',
];

/** Finds the statics and methods on the traits' types, and notes for each how the traits differ. */
export function readFamilies(api: Api, core: Entry): Family[] {
  const { checker } = api;
  const traits = TRAIT_NAMES.map((name) => {
    const symbol = core.exports.get(name) as ts.Symbol;
    return { name, statics: checker.getTypeOfSymbol(symbol), methods: checker.getDeclaredTypeOfSymbol(symbol) };
  });
  const owners = new Map(
    traits
      .flatMap(({ statics, methods }) => [...statics.getProperties(), ...methods.getProperties()])
      .flatMap((member) => member.declarations ?? [])
      .map((node) => checker.getTypeAtLocation(node.parent).symbol)
      .map((owner) => [owner.name, owner]),
  );

  function availability(name: string): string {
    const having = traits.filter(({ statics }) => statics.getProperty(name)).map((trait) => trait.name);
    return having.length === traits.length ? 'On every trait.' : `On ${having.join(', ')}.`;
  }

  /** Says nothing of a method whose result depends on its arguments or its overload, or is always the same trait. */
  function changes(name: string): string {
    const gives = traits.map(({ methods }) => {
      const method = methods.getProperty(name);
      const overloads = method ? checker.getTypeOfSymbol(method).getCallSignatures() : [];
      const results = new Set(overloads.map((overload) => overload.getReturnType().symbol?.name));
      return TRAIT_NAMES.find((trait) => results.size === 1 && results.has(trait));
    });
    if (gives.includes(undefined) || new Set(gives).size === 1) return '';
    const changed = traits.flatMap((trait, index) =>
      gives[index] === trait.name ? [] : `${trait.name} → ${gives[index]}`,
    );
    return changed.length > 0 ? `Changes the trait: ${changed.join(', ')}.` : 'Keeps the trait.';
  }

  function read(owner: string): Item {
    const symbol = owners.get(owner) as ts.Symbol;
    api.placeOperators(symbol);
    return api.item(symbol);
  }

  const asStatic = (member: Item): Item => ({
    ...member,
    name: `${traits.find(({ statics }) => statics.getProperty(member.name))?.name}.${member.name}`,
    note: availability(member.name),
  });
  return [
    ...STATIC_FAMILIES.map(({ name, summary, groups }) => {
      return { name, summary, operators: groups.flatMap((group) => read(group).members).map(asStatic) };
    }),
    ...FAMILIES.map(read).map(({ name, summary, members }) => {
      return { name, summary, operators: members.map((member) => ({ ...member, note: changes(member.name) })) };
    }),
  ];
}
