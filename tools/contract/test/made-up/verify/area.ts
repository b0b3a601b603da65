export const zone = {
  names: ["zone"],
  rules: ({ own, items, terms: { zone = [] } }) =>
    own
      .filter(({ of }) => of === "zone")
      .flatMap((rule) =>
        [...new Set(zone)].map((name) => ({
          ...rule,
          origin: "zone",
          of: "copies",
          items: items.filter((_, k) => zone[k] === name),
        })),
      ),
};

export const allBusy = {
  names: ["allBusy"],
  rules: ({ terms }) => (terms.allBusy ? [{ origin: "allBusy", per: "agent", of: "copies", min: "1" }] : []),
};
