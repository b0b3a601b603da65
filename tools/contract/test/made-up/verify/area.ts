export const area = {
  names: ["area"],
  rules: ({ own, items, terms: { area = [] } }) =>
    own
      .filter(({ of }) => of === "area")
      .flatMap((rule) =>
        [...new Set(area)].map((name) => ({
          ...rule,
          origin: "area",
          of: "copies",
          items: items.filter((_, k) => area[k] === name),
        })),
      ),
};

export const allBusy = {
  names: ["allBusy"],
  rules: ({ terms }) => (terms.allBusy ? [{ origin: "allBusy", per: "agent", of: "copies", min: "1" }] : []),
};
