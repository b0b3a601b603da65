// Compares the types of two modules by structure. The compiler's own test will not do: it refuses a result that
// gains a case, which is an addition, and accepts options that lose a field, which is a removal.
import ts from "typescript";

const { SymbolFlags, TypeFlags, SignatureKind } = ts;

/** Who supplies a value: the program (`in`), the library (`out`), or either, as for a type that is only named. */
const FLIPPED = { in: "out", out: "in", named: "named" };

/** What a program written against each `[name, old file, new file]` would miss, as sentences. */
export function breaksIn(program, modules) {
  const checker = program.getTypeChecker();
  /** Old types that the library hands out. A program only passes these on, so a parameter may ask more or less of them. */
  const handedOut = new Set();
  const known = new Map();

  const show = (type) => checker.typeToString(type);
  const casesOf = (type) => (type.isUnion() ? type.types : [type]);
  const isAbsent = (type) => type.flags & (TypeFlags.Undefined | TypeFlags.Null);
  const isOptional = (symbol) => symbol.flags & SymbolFlags.Optional;
  const isOurs = (node) => !node.getSourceFile().fileName.includes("node_modules");
  const isOpen = (type) => type.isIntersection() || (type.flags & TypeFlags.Object && !isForeign(type));
  const isForeign = (type) =>
    checker.isTupleType(type) ||
    (type.symbol?.flags & (SymbolFlags.Class | SymbolFlags.Interface) &&
      !type.symbol.declarations.some(isOurs));
  const isPublic = ({ escapedName, valueDeclaration }) =>
    !/^__[@#]|^prototype$/.test(escapedName) &&
    !(valueDeclaration && ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.Private);
  const fault = (text, builtBy) => [{ path: "", text, builtBy }];
  const under = (step, faults) => faults.map((each) => ({ ...each, path: step + each.path }));
  const certain = (faults) => faults.filter(({ builtBy }) => !builtBy).length;
  const fewest = (lists) => lists.sort((a, b) => certain(a) - certain(b) || a.length - b.length)[0];

  function compare(old, now, side) {
    const faults = casesOf(old).flatMap((each) => {
      if (side === "out" && isAbsent(each)) return [];
      const lists = casesOf(now).map((other) => compareCase(each, other, side));
      return fewest(lists.filter(Boolean)) ?? fault(`lost ${show(each)}`);
    });
    if (side === "out" && casesOf(now).some(isAbsent) && !casesOf(old).some(isAbsent))
      faults.push(...fault("may be missing"));
    return faults;
  }

  /** Undefined when the two are not of one sort. */
  function compareCase(old, now, side) {
    if (side === "out") handedOut.add(old);
    if (old === now || old.flags & now.flags & TypeFlags.TypeParameter) return [];
    // A type that waits for its arguments has no structure yet.
    if (old.flags & now.flags & TypeFlags.Instantiable && show(old) === show(now)) return [];
    if (isOpen(old) && isOpen(now)) return compareObjects(old, now, side);
    const bothLists = checker.isArrayType(old) && checker.isArrayType(now);
    if (bothLists && old.target !== now.target && (side === "out") === (old.symbol.name === "Array"))
      return fault(`changed from ${show(old)} to ${show(now)}`);
    if (bothLists || (old.target && old.target === now.target)) {
      const others = checker.getTypeArguments(now);
      const own = checker.getTypeArguments(old).slice(0, old.target.typeParameters?.length);
      const isBytes = old.symbol?.name.endsWith("Array") && !bothLists && side !== "in";
      return isBytes ? [] : own.flatMap((each, k) => under("[]", compare(each, others[k], side)));
    }
    const widens = checker.isTypeAssignableTo(old, now);
    if (side !== "out") return widens ? [] : undefined;
    return checker.isTypeAssignableTo(now, checker.getBaseTypeOfLiteralType(old)) && widens ? [] : undefined;
  }

  function compareObjects(old, now, side) {
    const key = `${old.id} ${now.id} ${side}`;
    if (!known.has(key)) {
      // A type that refers to itself is taken as kept while it is being compared.
      known.set(key, []);
      known.set(key, [...compareFields(old, now, side), ...compareCalls(old, now, side)]);
    }
    return known.get(key);
  }

  function compareFields(old, now, side) {
    const fields = new Map(now.getProperties().map((field) => [field.name, field]));
    const faults = old
      .getProperties()
      .filter(isPublic)
      .flatMap((field) => {
        const other = fields.get(field.name);
        fields.delete(field.name);
        const step = `.${field.name}`;
        if (!other) return under(step, fault("is gone", side === "in" ? old : undefined));
        if (side === "in" && isOptional(field) && !isOptional(other))
          return under(step, fault("is required"));
        return under(step, compare(checker.getTypeOfSymbol(field), checker.getTypeOfSymbol(other), side));
      });
    const required =
      side === "in" ? [...fields.values()].filter((field) => isPublic(field) && !isOptional(field)) : [];
    const [index, otherIndex] = [old, now].map((type) => type.getStringIndexType());
    if (index) faults.push(...under("[]", otherIndex ? compare(index, otherIndex, side) : fault("is gone")));
    return [...faults, ...required.flatMap(({ name }) => under(`.${name}`, fault("is required", old)))];
  }

  function compareCalls(old, now, side) {
    return [SignatureKind.Call, SignatureKind.Construct].flatMap((kind) =>
      checker.getSignaturesOfType(old, kind).flatMap((call) => {
        const lists = checker.getSignaturesOfType(now, kind).map((other) => compareCall(call, other, side));
        return fewest(lists) ?? fault("cannot be called");
      }),
    );
  }

  function compareCall(old, now, side) {
    const faults = old.parameters.flatMap((parameter, k) => {
      const types = [old, now].map((call) => call.getTypeParameterAtPosition(k));
      return under(
        `(${parameter.name})`,
        now.parameters[k] ? compare(...types, FLIPPED[side]) : fault("is gone"),
      );
    });
    if (side === "out" && now.minArgumentCount > old.minArgumentCount)
      faults.push(...fault("needs more arguments"));
    return [...faults, ...under("()", compare(old.getReturnType(), now.getReturnType(), side))];
  }

  function exportsOf(file) {
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    return new Map(
      symbols.map((each) => [
        each.name,
        each.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each,
      ]),
    );
  }

  function compareExport(old, now) {
    return [
      [SymbolFlags.Value, checker.getTypeOfSymbol, "out"],
      [SymbolFlags.Type, checker.getDeclaredTypeOfSymbol, "named"],
    ].flatMap(([meaning, typeOf, side]) => {
      if (!(old.flags & meaning)) return [];
      return now?.flags & meaning ? compare(typeOf(old), typeOf(now), side) : fault("is gone");
    });
  }

  const faults = modules.flatMap(([module, oldFile, newFile]) => {
    const current = exportsOf(newFile);
    return [...exportsOf(oldFile)].flatMap(([name, old]) =>
      under(`${module}: ${name}`, compareExport(old, current.get(name))),
    );
  });
  return [
    ...new Set(
      faults.filter(({ builtBy }) => !handedOut.has(builtBy)).map(({ path, text }) => `${path} ${text}`),
    ),
  ];
}
