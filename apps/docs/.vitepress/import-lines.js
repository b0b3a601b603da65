// A typedoc plugin: each function, class and constant in the API pages gets the line that imports it.
import { Comment, Converter, ReflectionKind } from "typedoc";

const VALUES = ReflectionKind.Function | ReflectionKind.Class | ReflectionKind.Variable;

/** @param {import("typedoc").Application} app */
export function load(app) {
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    const modules = project.getChildrenByKind(ReflectionKind.Module);
    for (const module of [project, ...modules]) {
      const entry = module === project ? "" : `/${module.name}`;
      for (const value of module.getChildrenByKind(VALUES)) {
        const line = `import { ${value.name} } from "${project.packageName}${entry}";`;
        const owner = value.signatures?.[0] ?? value;
        owner.comment ??= new Comment();
        owner.comment.summary.unshift(
          { kind: "code", text: `\`\`\`ts\n${line}\n\`\`\`` },
          { kind: "text", text: "\n\n" },
        );
      }
    }
  });
}
