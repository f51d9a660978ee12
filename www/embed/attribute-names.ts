/** A change to one of these gives the embed another program. */
export const PROGRAM_ATTRIBUTES = ["lesson", "files", "args", "cores", "seed", "lose", "setup", "session"];

export const PLACE_ATTRIBUTES = ["job", "step", "grain", "partition", "together", "full", "line"];

const LOOK_ATTRIBUTES = ["view", "theme", "readonly", "autoplay", "manual", "playground"];

export const ATTRIBUTES = [...PROGRAM_ATTRIBUTES, ...PLACE_ATTRIBUTES, ...LOOK_ATTRIBUTES];

/** The embed's attributes that another element carries as `data-rdd-…`. */
export function dataAttributes(element: Element, names = ATTRIBUTES): Record<string, string> {
  const given = names.map((name) => [name, element.getAttribute(`data-rdd-${name}`)]);
  return Object.fromEntries(given.filter(([, value]) => value !== null));
}
