import type ts from 'typescript';
import { TRAIT_NAMES } from '../../playground/engine/traits.js';
import type { Api, Item } from './api.js';
import type { Entry } from './entries.js';

/** The operators that one class of `src/traits` declares for all the traits. */
export interface Family {
  readonly name: string;
  readonly summary: string;
  readonly operators: Item[];
}

const STATIC_FAMILIES = ['Creating', 'Joining'];
/** In the order in which to read them. */
const FAMILIES = [
  ...STATIC_FAMILIES,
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

  const symbols = FAMILIES.map((name) => owners.get(name) as ts.Symbol);
  api.place(symbols);
  return symbols.map((symbol) => {
    const { name, summary, members } = api.item(symbol);
    const isStatic = STATIC_FAMILIES.includes(name);
    const operators = members.map((member) => ({
      ...member,
      name: isStatic
        ? `${traits.find(({ statics }) => statics.getProperty(member.name))?.name}.${member.name}`
        : member.name,
      note: isStatic ? availability(member.name) : changes(member.name),
    }));
    return { name, summary, operators };
  });
}
