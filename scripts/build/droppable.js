import ts from 'typescript';

// What the tags `@droppable` and `@keep` mean. These functions read the source and the built files alike.

const TAG = /\s@droppable(?<listed> listed)?\s/;

/** The platform calls these without anybody naming them. */
export const PROTOCOLS = ['then', 'next', 'return', 'throw', 'toJSON', 'toString', 'valueOf', 'handleEvent'];

/**
 * Each class and object literal of `file` that is tagged `@droppable`, with the members that it may lose. A literal goes
 * by the names of the functions and variables around it.
 */
export function ownersIn(file) {
  const owners = [];
  const visit = (node) => {
    const tag = (ts.isClassLike(node) || ts.isObjectLiteralExpression(node)) && TAG.exec(commentOn(node));
    if (tag) {
      const name = ts.isClassLike(node) ? pathTo(node).at(-1) : pathTo(node).join('.');
      if (!name) throw new Error(`${file.fileName}: what is tagged @droppable needs a name`);
      const members = (node.members ?? node.properties).filter(isDroppable);
      owners.push({ node, name, members, isListed: Boolean(tag.groups.listed) });
    }
    node.forEachChild(visit);
  };
  visit(file);
  return owners;
}

/** Of the members with computed names only one may go, since the plugins know what could call it. */
export function nameOf({ name }) {
  if (name && ts.isIdentifier(name)) return name.text;
  return /^\[(Symbol\.asyncIterator|ASYNC_ITERATOR)\]$/.test(name?.getText() ?? '') ? 'asyncIterator' : undefined;
}

export function isStatic(member) {
  return hasModifier(member, ts.ModifierFlags.Static);
}

/** What stands before `node`, or before the statement that names or returns it. */
function commentOn(node) {
  const { parent } = node;
  const own = node.getFullText().slice(0, node.getLeadingTriviaWidth());
  const holders = [ts.isAsExpression, ts.isSatisfiesExpression, ts.isVariableDeclaration, ts.isReturnStatement];
  const isHeld =
    ts.isVariableDeclaration(node) || ts.isVariableDeclarationList(node) || holders.some((is) => is(parent));
  return isHeld ? own + commentOn(parent) : own;
}

/** Rollup tells namesakes in a chunk apart by a suffix such as `$1`. */
export function originalName(name) {
  return name.replace(/\$\d+$/, '');
}

function pathTo(node) {
  return node ? [...pathTo(node.parent), ...(node.name?.text ? [originalName(node.name.text)] : [])] : [];
}

function isDroppable(member) {
  if (!nameOf(member) || PROTOCOLS.includes(nameOf(member))) return false;
  // A field is compiled into the constructor, where it cannot be told from the rest.
  if (ts.isPropertyDeclaration(member) || (ts.isFunctionLike(member) && !member.body)) return false;
  // Overloads, and a getter with its setter, stay or go together.
  const namesakes = (member.parent.members ?? member.parent.properties).filter(
    (other) => nameOf(other) === nameOf(member) && isStatic(other) === isStatic(member),
  );
  return !namesakes.some(
    (each) =>
      hasModifier(each, ts.ModifierFlags.NonPublicAccessibilityModifier) ||
      tagOf(each, 'internal') ||
      tagOf(each, 'keep'),
  );
}

function hasModifier(node, flags) {
  return (ts.getCombinedModifierFlags(node) & flags) !== 0;
}

function tagOf(node, name) {
  return ts.getJSDocTags(node).find(({ tagName }) => tagName.text === name);
}
