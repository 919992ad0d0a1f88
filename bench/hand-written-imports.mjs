// Hand-written checks in a module of their own, to compare with our named imports.

export function object(value, name) {
  if (typeof value !== 'object' || value === null) throw new TypeError(name);
}

export function number(value, name) {
  if (typeof value !== 'number' || Number.isNaN(value)) throw new TypeError(name);
}

export function string(value, name) {
  if (typeof value !== 'string') throw new TypeError(name);
}

export function optionalBool(value, name) {
  if (value !== undefined && value !== null && typeof value !== 'boolean')
    throw new TypeError(name);
}

export function arrayOfString(list, name) {
  if (!Array.isArray(list)) throw new TypeError(name);
  for (let index = 0; index < list.length; index++) string(list[index], name);
}

export function func(value, name) {
  if (typeof value !== 'function') throw new TypeError(name);
}
